'use strict';
var kC = Object.create;
var Is = Object.defineProperty;
var $C = Object.getOwnPropertyDescriptor;
var HC = Object.getOwnPropertyNames;
var UC = Object.getPrototypeOf,
  WC = Object.prototype.hasOwnProperty;
var Kh = (n, e, t) => () => {
  if (t) throw t[0];
  try {
    return (n && (e = n((n = 0))), e);
  } catch (r) {
    throw ((t = [r]), r);
  }
};
var O = (n, e) => () => {
    try {
      return (e || n((e = { exports: {} }).exports, e), e.exports);
    } catch (t) {
      throw ((e = 0), t);
    }
  },
  Aa = (n, e) => {
    for (var t in e) Is(n, t, { get: e[t], enumerable: !0 });
  },
  Bh = (n, e, t, r) => {
    if ((e && typeof e == 'object') || typeof e == 'function')
      for (let i of HC(e))
        !WC.call(n, i) && i !== t && Is(n, i, { get: () => e[i], enumerable: !(r = $C(e, i)) || r.enumerable });
    return n;
  };
var Ns = (n, e, t) => (
    (t = n != null ? kC(UC(n)) : {}),
    Bh(e || !n || !n.__esModule ? Is(t, 'default', { value: n, enumerable: !0 }) : t, n)
  ),
  ki = (n) => Bh(Is({}, '__esModule', { value: !0 }), n);
var zt = O((Wt) => {
  'use strict';
  Object.defineProperty(Wt, '__esModule', { value: !0 });
  Wt.boolean = zC;
  Wt.string = Vh;
  Wt.number = KC;
  Wt.error = BC;
  Wt.func = Gh;
  Wt.array = Xh;
  Wt.stringArray = VC;
  Wt.typedArray = GC;
  Wt.thenable = Jh;
  Wt.asPromise = XC;
  function zC(n) {
    return n === !0 || n === !1;
  }
  function Vh(n) {
    return typeof n == 'string' || n instanceof String;
  }
  function KC(n) {
    return typeof n == 'number' || n instanceof Number;
  }
  function BC(n) {
    return n instanceof Error;
  }
  function Gh(n) {
    return typeof n == 'function';
  }
  function Xh(n) {
    return Array.isArray(n);
  }
  function VC(n) {
    return Xh(n) && n.every((e) => Vh(e));
  }
  function GC(n, e) {
    return Array.isArray(n) && n.every(e);
  }
  function Jh(n) {
    return n && Gh(n.then);
  }
  function XC(n) {
    return n instanceof Promise
      ? n
      : Jh(n)
        ? new Promise((e, t) => {
            n.then(
              (r) => e(r),
              (r) => t(r),
            );
          })
        : Promise.resolve(n);
  }
});
var Gr = O((Tn) => {
  'use strict';
  Object.defineProperty(Tn, '__esModule', { value: !0 });
  Tn.boolean = JC;
  Tn.string = Qh;
  Tn.number = QC;
  Tn.error = YC;
  Tn.func = ZC;
  Tn.array = Yh;
  Tn.stringArray = eb;
  function JC(n) {
    return n === !0 || n === !1;
  }
  function Qh(n) {
    return typeof n == 'string' || n instanceof String;
  }
  function QC(n) {
    return typeof n == 'number' || n instanceof Number;
  }
  function YC(n) {
    return n instanceof Error;
  }
  function ZC(n) {
    return typeof n == 'function';
  }
  function Yh(n) {
    return Array.isArray(n);
  }
  function eb(n) {
    return Yh(n) && n.every((e) => Qh(e));
  }
});
var uc = O((W) => {
  'use strict';
  var tb =
      (W && W.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    nb =
      (W && W.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    rb =
      (W && W.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && tb(t, e, r[i]);
          return (nb(t, e), t);
        };
      })();
  Object.defineProperty(W, '__esModule', { value: !0 });
  W.Message =
    W.NotificationType9 =
    W.NotificationType8 =
    W.NotificationType7 =
    W.NotificationType6 =
    W.NotificationType5 =
    W.NotificationType4 =
    W.NotificationType3 =
    W.NotificationType2 =
    W.NotificationType1 =
    W.NotificationType0 =
    W.NotificationType =
    W.RequestType9 =
    W.RequestType8 =
    W.RequestType7 =
    W.RequestType6 =
    W.RequestType5 =
    W.RequestType4 =
    W.RequestType3 =
    W.RequestType2 =
    W.RequestType1 =
    W.RequestType =
    W.RequestType0 =
    W.AbstractMessageSignature =
    W.ParameterStructures =
    W.ResponseError =
    W.ErrorCodes =
      void 0;
  var Dr = rb(Gr()),
    ka;
  (function (n) {
    ((n.ParseError = -32700),
      (n.InvalidRequest = -32600),
      (n.MethodNotFound = -32601),
      (n.InvalidParams = -32602),
      (n.InternalError = -32603),
      (n.jsonrpcReservedErrorRangeStart = -32099),
      (n.serverErrorStart = -32099),
      (n.MessageWriteError = -32099),
      (n.MessageReadError = -32098),
      (n.PendingResponseRejected = -32097),
      (n.ConnectionInactive = -32096),
      (n.ServerNotInitialized = -32002),
      (n.UnknownErrorCode = -32001),
      (n.jsonrpcReservedErrorRangeEnd = -32e3),
      (n.serverErrorEnd = -32e3));
  })(ka || (W.ErrorCodes = ka = {}));
  var $a = class n extends Error {
    code;
    data;
    constructor(e, t, r) {
      (super(t),
        (this.code = Dr.number(e) ? e : ka.UnknownErrorCode),
        (this.data = r),
        Object.setPrototypeOf(this, n.prototype));
    }
    toJson() {
      let e = { code: this.code, message: this.message };
      return (this.data !== void 0 && (e.data = this.data), e);
    }
  };
  W.ResponseError = $a;
  var nr = class n {
    kind;
    static auto = new n('auto');
    static byPosition = new n('byPosition');
    static byName = new n('byName');
    constructor(e) {
      this.kind = e;
    }
    static is(e) {
      return e === n.auto || e === n.byName || e === n.byPosition;
    }
    toString() {
      return this.kind;
    }
  };
  W.ParameterStructures = nr;
  var Re = class {
    method;
    numberOfParams;
    constructor(e, t) {
      ((this.method = e), (this.numberOfParams = t));
    }
    get parameterStructures() {
      return nr.auto;
    }
  };
  W.AbstractMessageSignature = Re;
  var Ha = class extends Re {
    _;
    constructor(e) {
      super(e, 0);
    }
  };
  W.RequestType0 = Ha;
  var Ua = class extends Re {
    _parameterStructures;
    _;
    constructor(e, t = nr.auto) {
      (super(e, 1), (this._parameterStructures = t));
    }
    get parameterStructures() {
      return this._parameterStructures;
    }
  };
  W.RequestType = Ua;
  var Wa = class extends Re {
    _parameterStructures;
    _;
    constructor(e, t = nr.auto) {
      (super(e, 1), (this._parameterStructures = t));
    }
    get parameterStructures() {
      return this._parameterStructures;
    }
  };
  W.RequestType1 = Wa;
  var za = class extends Re {
    _;
    constructor(e) {
      super(e, 2);
    }
  };
  W.RequestType2 = za;
  var Ka = class extends Re {
    _;
    constructor(e) {
      super(e, 3);
    }
  };
  W.RequestType3 = Ka;
  var Ba = class extends Re {
    _;
    constructor(e) {
      super(e, 4);
    }
  };
  W.RequestType4 = Ba;
  var Va = class extends Re {
    _;
    constructor(e) {
      super(e, 5);
    }
  };
  W.RequestType5 = Va;
  var Ga = class extends Re {
    _;
    constructor(e) {
      super(e, 6);
    }
  };
  W.RequestType6 = Ga;
  var Xa = class extends Re {
    _;
    constructor(e) {
      super(e, 7);
    }
  };
  W.RequestType7 = Xa;
  var Ja = class extends Re {
    _;
    constructor(e) {
      super(e, 8);
    }
  };
  W.RequestType8 = Ja;
  var Qa = class extends Re {
    _;
    constructor(e) {
      super(e, 9);
    }
  };
  W.RequestType9 = Qa;
  var Ya = class extends Re {
    _parameterStructures;
    _;
    constructor(e, t = nr.auto) {
      (super(e, 1), (this._parameterStructures = t));
    }
    get parameterStructures() {
      return this._parameterStructures;
    }
  };
  W.NotificationType = Ya;
  var Za = class extends Re {
    _;
    constructor(e) {
      super(e, 0);
    }
  };
  W.NotificationType0 = Za;
  var ec = class extends Re {
    _parameterStructures;
    _;
    constructor(e, t = nr.auto) {
      (super(e, 1), (this._parameterStructures = t));
    }
    get parameterStructures() {
      return this._parameterStructures;
    }
  };
  W.NotificationType1 = ec;
  var tc = class extends Re {
    _;
    constructor(e) {
      super(e, 2);
    }
  };
  W.NotificationType2 = tc;
  var nc = class extends Re {
    _;
    constructor(e) {
      super(e, 3);
    }
  };
  W.NotificationType3 = nc;
  var rc = class extends Re {
    _;
    constructor(e) {
      super(e, 4);
    }
  };
  W.NotificationType4 = rc;
  var ic = class extends Re {
    _;
    constructor(e) {
      super(e, 5);
    }
  };
  W.NotificationType5 = ic;
  var sc = class extends Re {
    _;
    constructor(e) {
      super(e, 6);
    }
  };
  W.NotificationType6 = sc;
  var oc = class extends Re {
    _;
    constructor(e) {
      super(e, 7);
    }
  };
  W.NotificationType7 = oc;
  var ac = class extends Re {
    _;
    constructor(e) {
      super(e, 8);
    }
  };
  W.NotificationType8 = ac;
  var cc = class extends Re {
    _;
    constructor(e) {
      super(e, 9);
    }
  };
  W.NotificationType9 = cc;
  var Zh;
  (function (n) {
    function e(i) {
      let s = i;
      return s && Dr.string(s.method) && (Dr.string(s.id) || Dr.number(s.id));
    }
    n.isRequest = e;
    function t(i) {
      let s = i;
      return s && Dr.string(s.method) && i.id === void 0;
    }
    n.isNotification = t;
    function r(i) {
      let s = i;
      return s && (s.result !== void 0 || !!s.error) && (Dr.string(s.id) || Dr.number(s.id) || s.id === null);
    }
    n.isResponse = r;
  })(Zh || (W.Message = Zh = {}));
});
var dc = O((rr) => {
  'use strict';
  Object.defineProperty(rr, '__esModule', { value: !0 });
  rr.LRUCache = rr.LinkedMap = rr.Touch = void 0;
  var ct;
  (function (n) {
    ((n.None = 0), (n.First = 1), (n.AsOld = n.First), (n.Last = 2), (n.AsNew = n.Last));
  })(ct || (rr.Touch = ct = {}));
  var Fs = class {
    [Symbol.toStringTag] = 'LinkedMap';
    _map;
    _head;
    _tail;
    _size;
    _state;
    constructor() {
      ((this._map = new Map()), (this._head = void 0), (this._tail = void 0), (this._size = 0), (this._state = 0));
    }
    clear() {
      (this._map.clear(), (this._head = void 0), (this._tail = void 0), (this._size = 0), this._state++);
    }
    isEmpty() {
      return !this._head && !this._tail;
    }
    get size() {
      return this._size;
    }
    get first() {
      return this._head?.value;
    }
    get last() {
      return this._tail?.value;
    }
    before(e) {
      let t = this._map.get(e);
      return t ? t.previous?.value : void 0;
    }
    after(e) {
      let t = this._map.get(e);
      return t ? t.next?.value : void 0;
    }
    has(e) {
      return this._map.has(e);
    }
    get(e, t = ct.None) {
      let r = this._map.get(e);
      if (r) return (t !== ct.None && this.touch(r, t), r.value);
    }
    set(e, t, r = ct.None) {
      let i = this._map.get(e);
      if (i) ((i.value = t), r !== ct.None && this.touch(i, r));
      else {
        switch (((i = { key: e, value: t, next: void 0, previous: void 0 }), r)) {
          case ct.None:
            this.addItemLast(i);
            break;
          case ct.First:
            this.addItemFirst(i);
            break;
          case ct.Last:
            this.addItemLast(i);
            break;
          default:
            this.addItemLast(i);
            break;
        }
        (this._map.set(e, i), this._size++);
      }
      return this;
    }
    delete(e) {
      return !!this.remove(e);
    }
    remove(e) {
      let t = this._map.get(e);
      if (t) return (this._map.delete(e), this.removeItem(t), this._size--, t.value);
    }
    shift() {
      if (!this._head && !this._tail) return;
      if (!this._head || !this._tail) throw new Error('Invalid list');
      let e = this._head;
      return (this._map.delete(e.key), this.removeItem(e), this._size--, e.value);
    }
    forEach(e, t) {
      let r = this._state,
        i = this._head;
      for (; i;) {
        if ((t ? e.bind(t)(i.value, i.key, this) : e(i.value, i.key, this), this._state !== r))
          throw new Error('LinkedMap got modified during iteration.');
        i = i.next;
      }
    }
    keys() {
      let e = this._state,
        t = this._head,
        r = {
          [Symbol.iterator]: () => r,
          next: () => {
            if (this._state !== e) throw new Error('LinkedMap got modified during iteration.');
            if (t) {
              let i = { value: t.key, done: !1 };
              return ((t = t.next), i);
            } else return { value: void 0, done: !0 };
          },
        };
      return r;
    }
    values() {
      let e = this._state,
        t = this._head,
        r = {
          [Symbol.iterator]: () => r,
          next: () => {
            if (this._state !== e) throw new Error('LinkedMap got modified during iteration.');
            if (t) {
              let i = { value: t.value, done: !1 };
              return ((t = t.next), i);
            } else return { value: void 0, done: !0 };
          },
        };
      return r;
    }
    entries() {
      let e = this._state,
        t = this._head,
        r = {
          [Symbol.iterator]: () => r,
          next: () => {
            if (this._state !== e) throw new Error('LinkedMap got modified during iteration.');
            if (t) {
              let i = { value: [t.key, t.value], done: !1 };
              return ((t = t.next), i);
            } else return { value: void 0, done: !0 };
          },
        };
      return r;
    }
    [Symbol.iterator]() {
      return this.entries();
    }
    trimOld(e) {
      if (e >= this.size) return;
      if (e === 0) {
        this.clear();
        return;
      }
      let t = this._head,
        r = this.size;
      for (; t && r > e;) (this._map.delete(t.key), (t = t.next), r--);
      ((this._head = t), (this._size = r), t && (t.previous = void 0), this._state++);
    }
    addItemFirst(e) {
      if (!this._head && !this._tail) this._tail = e;
      else if (this._head) ((e.next = this._head), (this._head.previous = e));
      else throw new Error('Invalid list');
      ((this._head = e), this._state++);
    }
    addItemLast(e) {
      if (!this._head && !this._tail) this._head = e;
      else if (this._tail) ((e.previous = this._tail), (this._tail.next = e));
      else throw new Error('Invalid list');
      ((this._tail = e), this._state++);
    }
    removeItem(e) {
      if (e === this._head && e === this._tail) ((this._head = void 0), (this._tail = void 0));
      else if (e === this._head) {
        if (!e.next) throw new Error('Invalid list');
        ((e.next.previous = void 0), (this._head = e.next));
      } else if (e === this._tail) {
        if (!e.previous) throw new Error('Invalid list');
        ((e.previous.next = void 0), (this._tail = e.previous));
      } else {
        let t = e.next,
          r = e.previous;
        if (!t || !r) throw new Error('Invalid list');
        ((t.previous = r), (r.next = t));
      }
      ((e.next = void 0), (e.previous = void 0), this._state++);
    }
    touch(e, t) {
      if (!this._head || !this._tail) throw new Error('Invalid list');
      if (!(t !== ct.First && t !== ct.Last)) {
        if (t === ct.First) {
          if (e === this._head) return;
          let r = e.next,
            i = e.previous;
          (e === this._tail ? ((i.next = void 0), (this._tail = i)) : ((r.previous = i), (i.next = r)),
            (e.previous = void 0),
            (e.next = this._head),
            (this._head.previous = e),
            (this._head = e),
            this._state++);
        } else if (t === ct.Last) {
          if (e === this._tail) return;
          let r = e.next,
            i = e.previous;
          (e === this._head ? ((r.previous = void 0), (this._head = r)) : ((r.previous = i), (i.next = r)),
            (e.next = void 0),
            (e.previous = this._tail),
            (this._tail.next = e),
            (this._tail = e),
            this._state++);
        }
      }
    }
    toJSON() {
      let e = [];
      return (
        this.forEach((t, r) => {
          e.push([r, t]);
        }),
        e
      );
    }
    fromJSON(e) {
      this.clear();
      for (let [t, r] of e) this.set(t, r);
    }
  };
  rr.LinkedMap = Fs;
  var lc = class extends Fs {
    _limit;
    _ratio;
    constructor(e, t = 1) {
      (super(), (this._limit = e), (this._ratio = Math.min(Math.max(0, t), 1)));
    }
    get limit() {
      return this._limit;
    }
    set limit(e) {
      ((this._limit = e), this.checkTrim());
    }
    get ratio() {
      return this._ratio;
    }
    set ratio(e) {
      ((this._ratio = Math.min(Math.max(0, e), 1)), this.checkTrim());
    }
    get(e, t = ct.AsNew) {
      return super.get(e, t);
    }
    peek(e) {
      return super.get(e, ct.None);
    }
    set(e, t) {
      return (super.set(e, t, ct.Last), this.checkTrim(), this);
    }
    checkTrim() {
      this.size > this._limit && this.trimOld(Math.round(this._limit * this._ratio));
    }
  };
  rr.LRUCache = lc;
});
var tp = O((js) => {
  'use strict';
  Object.defineProperty(js, '__esModule', { value: !0 });
  js.Disposable = void 0;
  var ep;
  (function (n) {
    function e(t) {
      return { dispose: t };
    }
    n.create = e;
  })(ep || (js.Disposable = ep = {}));
});
var ir = O((pc) => {
  'use strict';
  Object.defineProperty(pc, '__esModule', { value: !0 });
  var fc;
  function hc() {
    if (fc === void 0) throw new Error('No runtime abstraction layer installed');
    return fc;
  }
  (function (n) {
    function e(t) {
      if (t === void 0) throw new Error('No runtime abstraction layer provided');
      fc = t;
    }
    n.install = e;
  })(hc || (hc = {}));
  pc.default = hc;
});
var Xr = O((sr) => {
  'use strict';
  var ib =
    (sr && sr.__importDefault) ||
    function (n) {
      return n && n.__esModule ? n : { default: n };
    };
  Object.defineProperty(sr, '__esModule', { value: !0 });
  sr.Emitter = sr.Event = void 0;
  var sb = ib(ir()),
    np;
  (function (n) {
    let e = { dispose() {} };
    n.None = function () {
      return e;
    };
  })(np || (sr.Event = np = {}));
  var gc = class {
      _callbacks;
      _contexts;
      add(e, t = null, r) {
        (this._callbacks || ((this._callbacks = []), (this._contexts = [])),
          this._callbacks.push(e),
          this._contexts.push(t),
          Array.isArray(r) && r.push({ dispose: () => this.remove(e, t) }));
      }
      remove(e, t = null) {
        if (!this._callbacks) return;
        let r = !1;
        for (let i = 0, s = this._callbacks.length; i < s; i++)
          if (this._callbacks[i] === e)
            if (this._contexts[i] === t) {
              (this._callbacks.splice(i, 1), this._contexts.splice(i, 1));
              return;
            } else r = !0;
        if (r) throw new Error('When adding a listener with a context, you should remove it with the same context');
      }
      invoke(...e) {
        if (!this._callbacks) return [];
        let t = [],
          r = this._callbacks.slice(0),
          i = this._contexts.slice(0);
        for (let s = 0, o = r.length; s < o; s++)
          try {
            t.push(r[s].apply(i[s], e));
          } catch (a) {
            (0, sb.default)().console.error(a);
          }
        return t;
      }
      isEmpty() {
        return !this._callbacks || this._callbacks.length === 0;
      }
      dispose() {
        ((this._callbacks = void 0), (this._contexts = void 0));
      }
    },
    mc = class n {
      _options;
      static _noop = function () {};
      _event;
      _callbacks;
      constructor(e) {
        this._options = e;
      }
      get event() {
        return (
          this._event ||
            (this._event = (e, t, r) => {
              (this._callbacks || (this._callbacks = new gc()),
                this._options &&
                  this._options.onFirstListenerAdd &&
                  this._callbacks.isEmpty() &&
                  this._options.onFirstListenerAdd(this),
                this._callbacks.add(e, t));
              let i = {
                dispose: () => {
                  this._callbacks &&
                    (this._callbacks.remove(e, t),
                    (i.dispose = n._noop),
                    this._options &&
                      this._options.onLastListenerRemove &&
                      this._callbacks.isEmpty() &&
                      this._options.onLastListenerRemove(this));
                },
              };
              return (Array.isArray(r) && r.push(i), i);
            }),
          this._event
        );
      }
      fire(e) {
        this._callbacks && this._callbacks.invoke.call(this._callbacks, e);
      }
      dispose() {
        this._callbacks && (this._callbacks.dispose(), (this._callbacks = void 0));
      }
    };
  sr.Emitter = mc;
});
var ks = O((Ct) => {
  'use strict';
  var ob =
      (Ct && Ct.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    ab =
      (Ct && Ct.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    cb =
      (Ct && Ct.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && ob(t, e, r[i]);
          return (ab(t, e), t);
        };
      })(),
    ub =
      (Ct && Ct.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(Ct, '__esModule', { value: !0 });
  Ct.CancellationTokenSource = Ct.CancellationToken = void 0;
  var lb = ub(ir()),
    db = cb(Gr()),
    yc = Xr(),
    Ls;
  (function (n) {
    ((n.None = Object.freeze({ isCancellationRequested: !1, onCancellationRequested: yc.Event.None })),
      (n.Cancelled = Object.freeze({ isCancellationRequested: !0, onCancellationRequested: yc.Event.None })));
    function e(t) {
      let r = t;
      return (
        r &&
        (r === n.None || r === n.Cancelled || (db.boolean(r.isCancellationRequested) && !!r.onCancellationRequested))
      );
    }
    n.is = e;
  })(Ls || (Ct.CancellationToken = Ls = {}));
  var fb = Object.freeze(function (n, e) {
      let t = (0, lb.default)().timer.setTimeout(n.bind(e), 0);
      return {
        dispose() {
          t.dispose();
        },
      };
    }),
    As = class {
      _isCancelled = !1;
      _emitter;
      cancel() {
        this._isCancelled || ((this._isCancelled = !0), this._emitter && (this._emitter.fire(void 0), this.dispose()));
      }
      get isCancellationRequested() {
        return this._isCancelled;
      }
      get onCancellationRequested() {
        return this._isCancelled ? fb : (this._emitter || (this._emitter = new yc.Emitter()), this._emitter.event);
      }
      dispose() {
        this._emitter && (this._emitter.dispose(), (this._emitter = void 0));
      }
    },
    _c = class {
      _token;
      get token() {
        return (this._token || (this._token = new As()), this._token);
      }
      cancel() {
        this._token ? this._token.cancel() : (this._token = Ls.Cancelled);
      }
      dispose() {
        this._token ? this._token instanceof As && this._token.dispose() : (this._token = Ls.None);
      }
    };
  Ct.CancellationTokenSource = _c;
});
var rp = O((Jr) => {
  'use strict';
  Object.defineProperty(Jr, '__esModule', { value: !0 });
  Jr.SharedArrayReceiverStrategy = Jr.SharedArraySenderStrategy = void 0;
  var hb = ks(),
    $i;
  (function (n) {
    ((n.Continue = 0), (n.Cancelled = 1));
  })($i || ($i = {}));
  var vc = class {
    buffers;
    constructor() {
      this.buffers = new Map();
    }
    enableCancellation(e) {
      if (e.id === null) return;
      let t = new SharedArrayBuffer(4),
        r = new Int32Array(t, 0, 1);
      ((r[0] = $i.Continue), this.buffers.set(e.id, t), (e.$cancellationData = t));
    }
    async sendCancellation(e, t) {
      let r = this.buffers.get(t);
      if (r === void 0) return;
      let i = new Int32Array(r, 0, 1);
      Atomics.store(i, 0, $i.Cancelled);
    }
    cleanup(e) {
      this.buffers.delete(e);
    }
    dispose() {
      this.buffers.clear();
    }
  };
  Jr.SharedArraySenderStrategy = vc;
  var Cc = class {
      data;
      constructor(e) {
        this.data = new Int32Array(e, 0, 1);
      }
      get isCancellationRequested() {
        return Atomics.load(this.data, 0) === $i.Cancelled;
      }
      get onCancellationRequested() {
        throw new Error("Cancellation over SharedArrayBuffer doesn't support cancellation events");
      }
    },
    bc = class {
      token;
      constructor(e) {
        this.token = new Cc(e);
      }
      cancel() {}
      dispose() {}
    },
    wc = class {
      kind = 'request';
      createCancellationTokenSource(e) {
        let t = e.$cancellationData;
        return t === void 0 ? new hb.CancellationTokenSource() : new bc(t);
      }
    };
  Jr.SharedArrayReceiverStrategy = wc;
});
var Dc = O((Qr) => {
  'use strict';
  var pb =
    (Qr && Qr.__importDefault) ||
    function (n) {
      return n && n.__esModule ? n : { default: n };
    };
  Object.defineProperty(Qr, '__esModule', { value: !0 });
  Qr.Semaphore = void 0;
  var gb = pb(ir()),
    Sc = class {
      _capacity;
      _active;
      _waiting;
      constructor(e = 1) {
        if (e <= 0) throw new Error('Capacity must be greater than 0');
        ((this._capacity = e), (this._active = 0), (this._waiting = []));
      }
      lock(e) {
        return new Promise((t, r) => {
          (this._waiting.push({ thunk: e, resolve: t, reject: r }), this.runNext());
        });
      }
      get active() {
        return this._active;
      }
      runNext() {
        this._waiting.length === 0 ||
          this._active === this._capacity ||
          (0, gb.default)().timer.setImmediate(() => this.doRunNext());
      }
      doRunNext() {
        if (this._waiting.length === 0 || this._active === this._capacity) return;
        let e = this._waiting.shift();
        if ((this._active++, this._active > this._capacity)) throw new Error('Too many thunks active');
        try {
          let t = e.thunk();
          t instanceof Promise
            ? t.then(
                (r) => {
                  (this._active--, e.resolve(r), this.runNext());
                },
                (r) => {
                  (this._active--, e.reject(r), this.runNext());
                },
              )
            : (this._active--, e.resolve(t), this.runNext());
        } catch (t) {
          (this._active--, e.reject(t), this.runNext());
        }
      }
    };
  Qr.Semaphore = Sc;
});
var sp = O((ut) => {
  'use strict';
  var mb =
      (ut && ut.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    yb =
      (ut && ut.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    _b =
      (ut && ut.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && mb(t, e, r[i]);
          return (yb(t, e), t);
        };
      })(),
    vb =
      (ut && ut.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(ut, '__esModule', { value: !0 });
  ut.ReadableStreamMessageReader = ut.AbstractMessageReader = ut.MessageReader = void 0;
  var Pc = vb(ir()),
    Yr = _b(Gr()),
    Rc = Xr(),
    Cb = Dc(),
    ip;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r &&
        Yr.func(r.listen) &&
        Yr.func(r.dispose) &&
        Yr.func(r.onError) &&
        Yr.func(r.onClose) &&
        Yr.func(r.onPartialMessage)
      );
    }
    n.is = e;
  })(ip || (ut.MessageReader = ip = {}));
  var $s = class {
    errorEmitter;
    closeEmitter;
    partialMessageEmitter;
    constructor() {
      ((this.errorEmitter = new Rc.Emitter()),
        (this.closeEmitter = new Rc.Emitter()),
        (this.partialMessageEmitter = new Rc.Emitter()));
    }
    dispose() {
      (this.errorEmitter.dispose(), this.closeEmitter.dispose(), this.partialMessageEmitter.dispose());
    }
    get onError() {
      return this.errorEmitter.event;
    }
    fireError(e) {
      this.errorEmitter.fire(this.asError(e));
    }
    get onClose() {
      return this.closeEmitter.event;
    }
    fireClose() {
      this.closeEmitter.fire(void 0);
    }
    get onPartialMessage() {
      return this.partialMessageEmitter.event;
    }
    firePartialMessage(e) {
      this.partialMessageEmitter.fire(e);
    }
    asError(e) {
      return e instanceof Error
        ? e
        : new Error(`Reader received error. Reason: ${Yr.string(e.message) ? e.message : 'unknown'}`);
    }
  };
  ut.AbstractMessageReader = $s;
  var Tc;
  (function (n) {
    function e(t) {
      let r,
        i,
        s,
        o = new Map(),
        a,
        u = new Map();
      if (t === void 0 || typeof t == 'string') r = t ?? 'utf-8';
      else {
        if (
          ((r = t.charset ?? 'utf-8'),
          t.contentDecoder !== void 0 && ((s = t.contentDecoder), o.set(s.name, s)),
          t.contentDecoders !== void 0)
        )
          for (let l of t.contentDecoders) o.set(l.name, l);
        if (
          (t.contentTypeDecoder !== void 0 && ((a = t.contentTypeDecoder), u.set(a.name, a)),
          t.contentTypeDecoders !== void 0)
        )
          for (let l of t.contentTypeDecoders) u.set(l.name, l);
      }
      return (
        a === void 0 && ((a = (0, Pc.default)().applicationJson.decoder), u.set(a.name, a)),
        { charset: r, contentDecoder: s, contentDecoders: o, contentTypeDecoder: a, contentTypeDecoders: u }
      );
    }
    n.fromOptions = e;
  })(Tc || (Tc = {}));
  var Oc = class extends $s {
    readable;
    options;
    callback;
    nextMessageLength;
    messageToken;
    buffer;
    partialMessageTimer;
    _partialMessageTimeout;
    readSemaphore;
    constructor(e, t) {
      (super(),
        (this.readable = e),
        (this.options = Tc.fromOptions(t)),
        (this.buffer = (0, Pc.default)().messageBuffer.create(this.options.charset)),
        (this._partialMessageTimeout = 1e4),
        (this.nextMessageLength = -1),
        (this.messageToken = 0),
        (this.readSemaphore = new Cb.Semaphore(1)));
    }
    set partialMessageTimeout(e) {
      this._partialMessageTimeout = e;
    }
    get partialMessageTimeout() {
      return this._partialMessageTimeout;
    }
    listen(e) {
      ((this.nextMessageLength = -1),
        (this.messageToken = 0),
        (this.partialMessageTimer = void 0),
        (this.callback = e));
      let t = this.readable.onData((r) => {
        this.onData(r);
      });
      return (this.readable.onError((r) => this.fireError(r)), this.readable.onClose(() => this.fireClose()), t);
    }
    onData(e) {
      try {
        for (this.buffer.append(e); ;) {
          if (this.nextMessageLength === -1) {
            let r = this.buffer.tryReadHeaders(!0);
            if (!r) return;
            let i = r.get('content-length');
            if (!i) {
              this.fireError(
                new Error(`Header must provide a Content-Length property.
${JSON.stringify(Object.fromEntries(r))}`),
              );
              return;
            }
            let s = parseInt(i);
            if (isNaN(s)) {
              this.fireError(new Error(`Content-Length value must be a number. Got ${i}`));
              return;
            }
            this.nextMessageLength = s;
          }
          let t = this.buffer.tryReadBody(this.nextMessageLength);
          if (t === void 0) {
            this.setPartialMessageTimer();
            return;
          }
          (this.clearPartialMessageTimer(),
            (this.nextMessageLength = -1),
            this.readSemaphore
              .lock(async () => {
                let r = this.options.contentDecoder !== void 0 ? await this.options.contentDecoder.decode(t) : t,
                  i = await this.options.contentTypeDecoder.decode(r, this.options);
                this.callback(i);
              })
              .catch((r) => {
                this.fireError(r);
              }));
        }
      } catch (t) {
        this.fireError(t);
      }
    }
    clearPartialMessageTimer() {
      this.partialMessageTimer && (this.partialMessageTimer.dispose(), (this.partialMessageTimer = void 0));
    }
    setPartialMessageTimer() {
      (this.clearPartialMessageTimer(),
        !(this._partialMessageTimeout <= 0) &&
          (this.partialMessageTimer = (0, Pc.default)().timer.setTimeout(
            (e, t) => {
              ((this.partialMessageTimer = void 0),
                e === this.messageToken &&
                  (this.firePartialMessage({ messageToken: e, waitingTime: t }), this.setPartialMessageTimer()));
            },
            this._partialMessageTimeout,
            this.messageToken,
            this._partialMessageTimeout,
          )));
    }
  };
  ut.ReadableStreamMessageReader = Oc;
});
var lp = O((lt) => {
  'use strict';
  var bb =
      (lt && lt.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    wb =
      (lt && lt.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Sb =
      (lt && lt.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && bb(t, e, r[i]);
          return (wb(t, e), t);
        };
      })(),
    Db =
      (lt && lt.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(lt, '__esModule', { value: !0 });
  lt.WriteableStreamMessageWriter = lt.AbstractMessageWriter = lt.MessageWriter = void 0;
  var op = Db(ir()),
    Hi = Sb(Gr()),
    Rb = Dc(),
    ap = Xr(),
    Pb = 'Content-Length: ',
    cp = `\r
`,
    up;
  (function (n) {
    function e(t) {
      let r = t;
      return r && Hi.func(r.dispose) && Hi.func(r.onClose) && Hi.func(r.onError) && Hi.func(r.write);
    }
    n.is = e;
  })(up || (lt.MessageWriter = up = {}));
  var Hs = class {
    errorEmitter;
    closeEmitter;
    constructor() {
      ((this.errorEmitter = new ap.Emitter()), (this.closeEmitter = new ap.Emitter()));
    }
    dispose() {
      (this.errorEmitter.dispose(), this.closeEmitter.dispose());
    }
    get onError() {
      return this.errorEmitter.event;
    }
    fireError(e, t, r) {
      this.errorEmitter.fire([this.asError(e), t, r]);
    }
    get onClose() {
      return this.closeEmitter.event;
    }
    fireClose() {
      this.closeEmitter.fire(void 0);
    }
    asError(e) {
      return e instanceof Error
        ? e
        : new Error(`Writer received error. Reason: ${Hi.string(e.message) ? e.message : 'unknown'}`);
    }
  };
  lt.AbstractMessageWriter = Hs;
  var Ec;
  (function (n) {
    function e(t) {
      return t === void 0 || typeof t == 'string'
        ? { charset: t ?? 'utf-8', contentTypeEncoder: (0, op.default)().applicationJson.encoder }
        : {
            charset: t.charset ?? 'utf-8',
            contentEncoder: t.contentEncoder,
            contentTypeEncoder: t.contentTypeEncoder ?? (0, op.default)().applicationJson.encoder,
          };
    }
    n.fromOptions = e;
  })(Ec || (Ec = {}));
  var xc = class extends Hs {
    writable;
    options;
    errorCount;
    writeSemaphore;
    constructor(e, t) {
      (super(),
        (this.writable = e),
        (this.options = Ec.fromOptions(t)),
        (this.errorCount = 0),
        (this.writeSemaphore = new Rb.Semaphore(1)),
        this.writable.onError((r) => this.fireError(r)),
        this.writable.onClose(() => this.fireClose()));
    }
    async write(e) {
      return this.writeSemaphore.lock(async () =>
        this.options.contentTypeEncoder
          .encode(e, this.options)
          .then((r) => (this.options.contentEncoder !== void 0 ? this.options.contentEncoder.encode(r) : r))
          .then(
            (r) => {
              let i = [];
              return (i.push(Pb, r.byteLength.toString(), cp), i.push(cp), this.doWrite(e, i, r));
            },
            (r) => {
              throw (this.fireError(r), r);
            },
          ),
      );
    }
    async doWrite(e, t, r) {
      try {
        return (await this.writable.write(t.join(''), 'ascii'), this.writable.write(r));
      } catch (i) {
        return (this.handleError(i, e), Promise.reject(i));
      }
    }
    handleError(e, t) {
      (this.errorCount++, this.fireError(e, t, this.errorCount));
    }
    end() {
      this.writable.end();
    }
  };
  lt.WriteableStreamMessageWriter = xc;
});
var dp = O((Us) => {
  'use strict';
  Object.defineProperty(Us, '__esModule', { value: !0 });
  Us.AbstractMessageBuffer = void 0;
  var Tb = 13,
    Ob = 10,
    Eb = `\r
`,
    qc = class {
      _encoding;
      _chunks;
      _totalLength;
      constructor(e = 'utf-8') {
        ((this._encoding = e), (this._chunks = []), (this._totalLength = 0));
      }
      get encoding() {
        return this._encoding;
      }
      append(e) {
        let t = typeof e == 'string' ? this.fromString(e, this._encoding) : e;
        (this._chunks.push(t), (this._totalLength += t.byteLength));
      }
      tryReadHeaders(e = !1) {
        if (this._chunks.length === 0) return;
        let t = 0,
          r = 0,
          i = 0,
          s = 0;
        e: for (; r < this._chunks.length;) {
          let l = this._chunks[r];
          for (i = 0; i < l.length;) {
            switch (l[i]) {
              case Tb:
                switch (t) {
                  case 0:
                    t = 1;
                    break;
                  case 2:
                    t = 3;
                    break;
                  default:
                    t = 0;
                }
                break;
              case Ob:
                switch (t) {
                  case 1:
                    t = 2;
                    break;
                  case 3:
                    ((t = 4), i++);
                    break e;
                  default:
                    t = 0;
                }
                break;
              default:
                t = 0;
            }
            i++;
          }
          ((s += l.byteLength), r++);
        }
        if (t !== 4) return;
        let o = this._read(s + i),
          a = new Map(),
          u = this.toString(o, 'ascii').split(Eb);
        if (u.length < 2) return a;
        for (let l = 0; l < u.length - 2; l++) {
          let f = u[l],
            h = f.indexOf(':');
          if (h === -1)
            throw new Error(`Message header must separate key and value using ':'
${f}`);
          let p = f.substr(0, h),
            g = f.substr(h + 1).trim();
          a.set(e ? p.toLowerCase() : p, g);
        }
        return a;
      }
      tryReadBody(e) {
        if (!(this._totalLength < e)) return this._read(e);
      }
      get numberOfBytes() {
        return this._totalLength;
      }
      _read(e) {
        if (e === 0) return this.emptyBuffer();
        if (e > this._totalLength) throw new Error('Cannot read so many bytes!');
        if (this._chunks[0].byteLength === e) {
          let s = this._chunks[0];
          return (this._chunks.shift(), (this._totalLength -= e), this.asNative(s));
        }
        if (this._chunks[0].byteLength > e) {
          let s = this._chunks[0],
            o = this.asNative(s, e);
          return ((this._chunks[0] = s.slice(e)), (this._totalLength -= e), o);
        }
        let t = this.allocNative(e),
          r = 0,
          i = 0;
        for (; e > 0;) {
          let s = this._chunks[i];
          if (s.byteLength > e) {
            let o = s.slice(0, e);
            (t.set(o, r), (r += e), (this._chunks[i] = s.slice(e)), (this._totalLength -= e), (e -= e));
          } else
            (t.set(s, r),
              (r += s.byteLength),
              this._chunks.shift(),
              (this._totalLength -= s.byteLength),
              (e -= s.byteLength));
        }
        return t;
      }
    };
  Us.AbstractMessageBuffer = qc;
});
var gp = O((B) => {
  'use strict';
  var xb =
      (B && B.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    qb =
      (B && B.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Mb =
      (B && B.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && xb(t, e, r[i]);
          return (qb(t, e), t);
        };
      })(),
    Ib =
      (B && B.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(B, '__esModule', { value: !0 });
  B.ConnectionOptions =
    B.MessageStrategy =
    B.CancellationStrategy =
    B.CancellationSenderStrategy =
    B.CancellationReceiverStrategy =
    B.RequestCancellationReceiverStrategy =
    B.IdCancellationReceiverStrategy =
    B.ConnectionStrategy =
    B.ConnectionError =
    B.ConnectionErrors =
    B.LogTraceNotification =
    B.SetTraceNotification =
    B.TraceFormat =
    B.TraceValues =
    B.TraceValue =
    B.Trace =
    B.NullLogger =
    B.ProgressType =
    B.ProgressToken =
      void 0;
  B.createMessageConnection = Nb;
  var fp = Ib(ir()),
    Ie = Mb(Gr()),
    J = uc(),
    hp = dc(),
    Ui = Xr(),
    Mc = ks(),
    Ki;
  (function (n) {
    n.type = new J.NotificationType('$/cancelRequest');
  })(Ki || (Ki = {}));
  var Ic;
  (function (n) {
    function e(t) {
      return typeof t == 'string' || typeof t == 'number';
    }
    n.is = e;
  })(Ic || (B.ProgressToken = Ic = {}));
  var Wi;
  (function (n) {
    n.type = new J.NotificationType('$/progress');
  })(Wi || (Wi = {}));
  var Nc = class {
    __;
    _pr;
    constructor() {}
  };
  B.ProgressType = Nc;
  var Fc;
  (function (n) {
    function e(t) {
      return Ie.func(t);
    }
    n.is = e;
  })(Fc || (Fc = {}));
  B.NullLogger = Object.freeze({ error: () => {}, warn: () => {}, info: () => {}, log: () => {} });
  var de;
  (function (n) {
    ((n[(n.Off = 0)] = 'Off'),
      (n[(n.Messages = 1)] = 'Messages'),
      (n[(n.Compact = 2)] = 'Compact'),
      (n[(n.Verbose = 3)] = 'Verbose'));
  })(de || (B.Trace = de = {}));
  var jc;
  (function (n) {
    ((n.Off = 'off'), (n.Messages = 'messages'), (n.Compact = 'compact'), (n.Verbose = 'verbose'));
  })(jc || (B.TraceValue = jc = {}));
  B.TraceValues = jc;
  (function (n) {
    function e(r) {
      if (!Ie.string(r)) return n.Off;
      switch (((r = r.toLowerCase()), r)) {
        case 'off':
          return n.Off;
        case 'messages':
          return n.Messages;
        case 'compact':
          return n.Compact;
        case 'verbose':
          return n.Verbose;
        default:
          return n.Off;
      }
    }
    n.fromString = e;
    function t(r) {
      switch (r) {
        case n.Off:
          return 'off';
        case n.Messages:
          return 'messages';
        case n.Compact:
          return 'compact';
        case n.Verbose:
          return 'verbose';
        default:
          return 'off';
      }
    }
    n.toString = t;
  })(de || (B.Trace = de = {}));
  var qt;
  (function (n) {
    ((n.Text = 'text'), (n.JSON = 'json'));
  })(qt || (B.TraceFormat = qt = {}));
  (function (n) {
    function e(t) {
      return Ie.string(t) ? ((t = t.toLowerCase()), t === 'json' ? n.JSON : n.Text) : n.Text;
    }
    n.fromString = e;
  })(qt || (B.TraceFormat = qt = {}));
  var Lc;
  (function (n) {
    n.type = new J.NotificationType('$/setTrace');
  })(Lc || (B.SetTraceNotification = Lc = {}));
  var Ws;
  (function (n) {
    n.type = new J.NotificationType('$/logTrace');
  })(Ws || (B.LogTraceNotification = Ws = {}));
  var zi;
  (function (n) {
    ((n[(n.Closed = 1)] = 'Closed'),
      (n[(n.Disposed = 2)] = 'Disposed'),
      (n[(n.AlreadyListening = 3)] = 'AlreadyListening'));
  })(zi || (B.ConnectionErrors = zi = {}));
  var Zr = class n extends Error {
    code;
    constructor(e, t) {
      (super(t), (this.code = e), Object.setPrototypeOf(this, n.prototype));
    }
  };
  B.ConnectionError = Zr;
  var Ac;
  (function (n) {
    function e(t) {
      let r = t;
      return r && Ie.func(r.cancelUndispatched);
    }
    n.is = e;
  })(Ac || (B.ConnectionStrategy = Ac = {}));
  var zs;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r &&
        (r.kind === void 0 || r.kind === 'id') &&
        Ie.func(r.createCancellationTokenSource) &&
        (r.dispose === void 0 || Ie.func(r.dispose))
      );
    }
    n.is = e;
  })(zs || (B.IdCancellationReceiverStrategy = zs = {}));
  var kc;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r &&
        r.kind === 'request' &&
        Ie.func(r.createCancellationTokenSource) &&
        (r.dispose === void 0 || Ie.func(r.dispose))
      );
    }
    n.is = e;
  })(kc || (B.RequestCancellationReceiverStrategy = kc = {}));
  var Ks;
  (function (n) {
    n.Message = Object.freeze({
      createCancellationTokenSource(t) {
        return new Mc.CancellationTokenSource();
      },
    });
    function e(t) {
      return zs.is(t) || kc.is(t);
    }
    n.is = e;
  })(Ks || (B.CancellationReceiverStrategy = Ks = {}));
  var Bs;
  (function (n) {
    n.Message = Object.freeze({
      sendCancellation(t, r) {
        return t.sendNotification(Ki.type, { id: r });
      },
      cleanup(t) {},
    });
    function e(t) {
      let r = t;
      return r && Ie.func(r.sendCancellation) && Ie.func(r.cleanup);
    }
    n.is = e;
  })(Bs || (B.CancellationSenderStrategy = Bs = {}));
  var Vs;
  (function (n) {
    n.Message = Object.freeze({ receiver: Ks.Message, sender: Bs.Message });
    function e(t) {
      let r = t;
      return r && Ks.is(r.receiver) && Bs.is(r.sender);
    }
    n.is = e;
  })(Vs || (B.CancellationStrategy = Vs = {}));
  var Gs;
  (function (n) {
    function e(t) {
      let r = t;
      return r && Ie.func(r.handleMessage);
    }
    n.is = e;
  })(Gs || (B.MessageStrategy = Gs = {}));
  var pp;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r &&
        (Vs.is(r.cancellationStrategy) ||
          Ac.is(r.connectionStrategy) ||
          Gs.is(r.messageStrategy) ||
          Ie.number(r.maxParallelism))
      );
    }
    n.is = e;
  })(pp || (B.ConnectionOptions = pp = {}));
  var Jt;
  (function (n) {
    ((n[(n.New = 1)] = 'New'),
      (n[(n.Listening = 2)] = 'Listening'),
      (n[(n.Closed = 3)] = 'Closed'),
      (n[(n.Disposed = 4)] = 'Disposed'));
  })(Jt || (Jt = {}));
  function Nb(n, e, t, r) {
    let i = t !== void 0 ? t : B.NullLogger,
      s = 0,
      o = 0,
      a = 0,
      u = '2.0',
      l = r?.maxParallelism ?? -1,
      f = 0,
      h,
      p = new Map(),
      g,
      _ = new Map(),
      y = new Map(),
      S,
      w = new hp.LinkedMap(),
      D = new Map(),
      T = new Set(),
      L = new Map(),
      I = de.Off,
      z = qt.Text,
      ee,
      Se = Jt.New,
      pe = new Ui.Emitter(),
      sn = new Ui.Emitter(),
      ve = new Ui.Emitter(),
      et = new Ui.Emitter(),
      $t = new Ui.Emitter(),
      De = r && r.cancellationStrategy ? r.cancellationStrategy : Vs.Message;
    function mt(v) {}
    function it() {
      return Se === Jt.Listening;
    }
    function Tt() {
      return Se === Jt.Closed;
    }
    function yt() {
      return Se === Jt.Disposed;
    }
    function xe() {
      (Se === Jt.New || Se === Jt.Listening) && ((Se = Jt.Closed), sn.fire(void 0));
    }
    function Fi(v) {
      pe.fire([v, void 0, void 0]);
    }
    function on(v) {
      pe.fire(v);
    }
    (n.onClose(xe), n.onError(Fi), e.onClose(xe), e.onError(on));
    function Gn(v) {
      if (v === null) throw new Error("Can't send requests with id null since the response can't be correlated.");
      return 'req-' + v.toString();
    }
    function Ur(v) {
      return v === null ? 'res-unknown-' + (++a).toString() : 'res-' + v.toString();
    }
    function br() {
      return 'not-' + (++o).toString();
    }
    function an(v, q) {
      J.Message.isRequest(q)
        ? v.set(Gn(q.id), q)
        : J.Message.isResponse(q)
          ? l === -1
            ? v.set(Ur(q.id), q)
            : Qn(q)
          : v.set(br(), q);
    }
    function wr() {
      S ||
        w.size === 0 ||
        (l !== -1 && f >= l) ||
        (S = (0, fp.default)().timer.setImmediate(async () => {
          if (((S = void 0), w.size === 0 || (l !== -1 && f >= l))) return;
          let v = w.shift(),
            q;
          try {
            f++;
            let N = r?.messageStrategy;
            Gs.is(N) ? (q = N.handleMessage(v, Wr)) : (q = Wr(v));
          } catch (N) {
            i.error(`Processing message queue failed: ${N.toString()}`);
          } finally {
            (q instanceof Promise
              ? q
                  .then(() => {})
                  .catch((N) => {
                    i.error(`Processing message queue failed: ${N.toString()}`);
                  })
                  .finally(() => {
                    (f--, wr());
                  })
              : f--,
              wr());
          }
        }));
    }
    async function Wr(v) {
      return J.Message.isRequest(v)
        ? Jn(v)
        : J.Message.isNotification(v)
          ? ji(v)
          : J.Message.isResponse(v)
            ? Qn(v)
            : zr(v);
    }
    let Xn = (v) => {
      try {
        if (J.Message.isNotification(v) && v.method === Ki.type.method) {
          let q = v.params.id,
            N = Gn(q),
            H = w.get(N);
          if (J.Message.isRequest(H)) {
            let ce = r?.connectionStrategy,
              oe = ce && ce.cancelUndispatched ? ce.cancelUndispatched(H, mt) : void 0;
            if (oe && (oe.error !== void 0 || oe.result !== void 0)) {
              (w.delete(N),
                L.delete(q),
                (oe.id = H.id),
                Yn(oe, v.method, Date.now()),
                e.write(oe).catch(() => i.error('Sending response for canceled message failed.')));
              return;
            }
          }
          let te = L.get(q);
          if (te !== void 0) {
            (te.cancel(), wn(v));
            return;
          } else T.add(q);
        }
        an(w, v);
      } finally {
        wr();
      }
    };
    async function Jn(v) {
      if (yt()) return Promise.resolve();
      function q(qe, He, ge) {
        let Ce = { jsonrpc: u, id: v.id };
        return (
          qe instanceof J.ResponseError ? (Ce.error = qe.toJson()) : (Ce.result = qe === void 0 ? null : qe),
          Yn(Ce, He, ge),
          e.write(Ce)
        );
      }
      function N(qe, He, ge) {
        let Ce = { jsonrpc: u, id: v.id, error: qe.toJson() };
        return (Yn(Ce, He, ge), e.write(Ce));
      }
      Zn(v);
      let H = p.get(v.method),
        te,
        ce;
      H && ((te = H.type), (ce = H.handler));
      let oe = Date.now();
      if (ce || h) {
        let qe = v.id ?? String(Date.now()),
          He = zs.is(De.receiver)
            ? De.receiver.createCancellationTokenSource(qe)
            : De.receiver.createCancellationTokenSource(v);
        (v.id !== null && T.has(v.id) && He.cancel(), v.id !== null && L.set(qe, He));
        try {
          let ge;
          if (ce)
            if (v.params === void 0) {
              if (te !== void 0 && te.numberOfParams !== 0)
                return N(
                  new J.ResponseError(
                    J.ErrorCodes.InvalidParams,
                    `Request ${v.method} defines ${te.numberOfParams} params but received none.`,
                  ),
                  v.method,
                  oe,
                );
              ge = ce(He.token);
            } else if (Array.isArray(v.params)) {
              if (te !== void 0 && te.parameterStructures === J.ParameterStructures.byName)
                return N(
                  new J.ResponseError(
                    J.ErrorCodes.InvalidParams,
                    `Request ${v.method} defines parameters by name but received parameters by position`,
                  ),
                  v.method,
                  oe,
                );
              ge = ce(...v.params, He.token);
            } else {
              if (te !== void 0 && te.parameterStructures === J.ParameterStructures.byPosition)
                return N(
                  new J.ResponseError(
                    J.ErrorCodes.InvalidParams,
                    `Request ${v.method} defines parameters by position but received parameters by name`,
                  ),
                  v.method,
                  oe,
                );
              ge = ce(v.params, He.token);
            }
          else h && (ge = h(v.method, v.params, He.token));
          let Ce = await ge;
          await q(Ce, v.method, oe);
        } catch (ge) {
          ge instanceof J.ResponseError
            ? await q(ge, v.method, oe)
            : ge && Ie.string(ge.message)
              ? await N(
                  new J.ResponseError(
                    J.ErrorCodes.InternalError,
                    `Request ${v.method} failed with message: ${ge.message}`,
                  ),
                  v.method,
                  oe,
                )
              : await N(
                  new J.ResponseError(
                    J.ErrorCodes.InternalError,
                    `Request ${v.method} failed unexpectedly without providing any details.`,
                  ),
                  v.method,
                  oe,
                );
        } finally {
          L.delete(qe);
        }
      } else await N(new J.ResponseError(J.ErrorCodes.MethodNotFound, `Unhandled method ${v.method}`), v.method, oe);
    }
    function Qn(v) {
      if (!yt())
        if (v.id === null)
          v.error
            ? i.error(`Received response message without id: Error is: 
${JSON.stringify(v.error, void 0, 4)}`)
            : i.error('Received response message without id. No further error information provided.');
        else {
          let q = v.id,
            N = D.get(q);
          if ((Kr(v, N), N !== void 0)) {
            D.delete(q);
            try {
              if (v.error) {
                let H = v.error;
                N.reject(new J.ResponseError(H.code, H.message, H.data));
              } else if (v.result !== void 0) N.resolve(v.result);
              else throw new Error('Should never happen.');
            } catch (H) {
              H.message
                ? i.error(`Response handler '${N.method}' failed with message: ${H.message}`)
                : i.error(`Response handler '${N.method}' failed unexpectedly.`);
            }
          }
        }
    }
    async function ji(v) {
      if (yt()) return;
      let q, N;
      if (v.method === Ki.type.method) {
        let H = v.params.id;
        (T.delete(H), wn(v));
        return;
      } else {
        let H = _.get(v.method);
        H && ((N = H.handler), (q = H.type));
      }
      if (N || g)
        try {
          if ((wn(v), N))
            if (v.params === void 0)
              (q !== void 0 &&
                q.numberOfParams !== 0 &&
                q.parameterStructures !== J.ParameterStructures.byName &&
                i.error(`Notification ${v.method} defines ${q.numberOfParams} params but received none.`),
                await N());
            else if (Array.isArray(v.params)) {
              let H = v.params;
              v.method === Wi.type.method && H.length === 2 && Ic.is(H[0])
                ? await N({ token: H[0], value: H[1] })
                : (q !== void 0 &&
                    (q.parameterStructures === J.ParameterStructures.byName &&
                      i.error(
                        `Notification ${v.method} defines parameters by name but received parameters by position`,
                      ),
                    q.numberOfParams !== v.params.length &&
                      i.error(
                        `Notification ${v.method} defines ${q.numberOfParams} params but received ${H.length} arguments`,
                      )),
                  await N(...H));
            } else
              (q !== void 0 &&
                q.parameterStructures === J.ParameterStructures.byPosition &&
                i.error(`Notification ${v.method} defines parameters by position but received parameters by name`),
                await N(v.params));
          else g && (await g(v.method, v.params));
        } catch (H) {
          H.message
            ? i.error(`Notification handler '${v.method}' failed with message: ${H.message}`)
            : i.error(`Notification handler '${v.method}' failed unexpectedly.`);
        }
      else ve.fire(v);
    }
    function zr(v) {
      if (!v) {
        i.error('Received empty message.');
        return;
      }
      i.error(`Received message which is neither a response nor a notification message:
${JSON.stringify(v, null, 4)}`);
      let q = v;
      if (Ie.string(q.id) || Ie.number(q.id)) {
        let N = q.id,
          H = D.get(N);
        H && H.reject(new Error('The received response has neither a result nor an error property.'));
      }
    }
    function Ot(v) {
      if (v != null)
        switch (I) {
          case de.Verbose:
            return JSON.stringify(v, null, 4);
          case de.Compact:
            return JSON.stringify(v);
          default:
            return;
        }
    }
    function Li(v) {
      if (!(I === de.Off || !ee))
        if (z === qt.Text) {
          let q;
          ((I === de.Verbose || I === de.Compact) && v.params && (q = `Params: ${Ot(v.params)}`),
            ee.log(`Sending request '${v.method} - (${v.id})'.`, q));
        } else st('send-request', v);
    }
    function cn(v) {
      if (!(I === de.Off || !ee))
        if (z === qt.Text) {
          let q;
          ((I === de.Verbose || I === de.Compact) &&
            (v.params ? (q = `Params: ${Ot(v.params)}`) : (q = 'No parameters provided.')),
            ee.log(`Sending notification '${v.method}'.`, q));
        } else st('send-notification', v);
    }
    function Yn(v, q, N) {
      if (!(I === de.Off || !ee))
        if (z === qt.Text) {
          let H;
          (I === de.Verbose || I === de.Compact) &&
            (v.error && v.error.data
              ? (H = `Error data: ${Ot(v.error.data)}`)
              : v.result
                ? (H = `Result: ${Ot(v.result)}`)
                : v.error === void 0 && (H = 'No result returned.'));
          let te = v.error ? ` Request failed: ${v.error.message} (${v.error.code}).` : '';
          ee.log(`Sending response '${q} - (${v.id})'. Processing request took ${Date.now() - N}ms.${te}`, H);
        } else st('send-response', v);
    }
    function Zn(v) {
      if (!(I === de.Off || !ee))
        if (z === qt.Text) {
          let q;
          ((I === de.Verbose || I === de.Compact) && v.params && (q = `Params: ${Ot(v.params)}`),
            ee.log(`Received request '${v.method} - (${v.id})'.`, q));
        } else st('receive-request', v);
    }
    function wn(v) {
      if (!(I === de.Off || !ee || v.method === Ws.type.method))
        if (z === qt.Text) {
          let q;
          ((I === de.Verbose || I === de.Compact) &&
            (v.params ? (q = `Params: ${Ot(v.params)}`) : (q = 'No parameters provided.')),
            ee.log(`Received notification '${v.method}'.`, q));
        } else st('receive-notification', v);
    }
    function Kr(v, q) {
      if (!(I === de.Off || !ee))
        if (z === qt.Text) {
          let N;
          if (
            ((I === de.Verbose || I === de.Compact) &&
              (v.error && v.error.data
                ? (N = `Error data: ${Ot(v.error.data)}`)
                : v.result
                  ? (N = `Result: ${Ot(v.result)}`)
                  : v.error === void 0 && (N = 'No result returned.')),
            q)
          ) {
            let H = v.error ? ` Request failed: ${v.error.message} (${v.error.code}).` : '';
            ee.log(`Received response '${q.method} - (${v.id})' in ${Date.now() - q.timerStart}ms.${H}`, N);
          } else ee.log(`Received response ${v.id} without active response promise.`, N);
        } else st('receive-response', v);
    }
    function st(v, q) {
      if (!ee || I === de.Off) return;
      let N = { isLSPMessage: !0, type: v, message: q, timestamp: Date.now() };
      ee.log(N);
    }
    function Xt() {
      if (Tt()) throw new Zr(zi.Closed, 'Connection is closed.');
      if (yt()) throw new Zr(zi.Disposed, 'Connection is disposed.');
    }
    function ot() {
      if (it()) throw new Zr(zi.AlreadyListening, 'Connection is already listening');
    }
    function Ai() {
      if (!it()) throw new Error('Call listen() first.');
    }
    function tt(v) {
      return v === void 0 ? null : v;
    }
    function Sn(v) {
      if (v !== null) return v;
    }
    function Br(v) {
      return v != null && !Array.isArray(v) && typeof v == 'object';
    }
    function Sr(v, q) {
      switch (v) {
        case J.ParameterStructures.auto:
          return Br(q) ? Sn(q) : [tt(q)];
        case J.ParameterStructures.byName:
          if (!Br(q)) throw new Error('Received parameters by name but param is not an object literal.');
          return Sn(q);
        case J.ParameterStructures.byPosition:
          return [tt(q)];
        default:
          throw new Error(`Unknown parameter structure ${v.toString()}`);
      }
    }
    function er(v, q) {
      let N,
        H = v.numberOfParams;
      switch (H) {
        case 0:
          N = void 0;
          break;
        case 1:
          N = Sr(v.parameterStructures, q[0]);
          break;
        default:
          N = [];
          for (let te = 0; te < q.length && te < H; te++) N.push(tt(q[te]));
          if (q.length < H) for (let te = q.length; te < H; te++) N.push(null);
          break;
      }
      return N;
    }
    let Ht = {
      sendNotification: (v, ...q) => {
        Xt();
        let N, H;
        if (Ie.string(v)) {
          N = v;
          let ce = q[0],
            oe = 0,
            qe = J.ParameterStructures.auto;
          J.ParameterStructures.is(ce) && ((oe = 1), (qe = ce));
          let He = q.length,
            ge = He - oe;
          switch (ge) {
            case 0:
              H = void 0;
              break;
            case 1:
              H = Sr(qe, q[oe]);
              break;
            default:
              if (qe === J.ParameterStructures.byName)
                throw new Error(`Received ${ge} parameters for 'by Name' notification parameter structure.`);
              H = q.slice(oe, He).map((Ce) => tt(Ce));
              break;
          }
        } else {
          let ce = q;
          ((N = v.method), (H = er(v, ce)));
        }
        let te = { jsonrpc: u, method: N, params: H };
        return (
          cn(te),
          e.write(te).catch((ce) => {
            throw (i.error('Sending notification failed.'), ce);
          })
        );
      },
      onNotification: (v, q) => {
        Xt();
        let N;
        return (
          Ie.func(v)
            ? (g = v)
            : q &&
              (Ie.string(v)
                ? ((N = v), _.set(v, { type: void 0, handler: q }))
                : ((N = v.method), _.set(v.method, { type: v, handler: q }))),
          {
            dispose: () => {
              N !== void 0 ? _.get(N)?.handler === q && _.delete(N) : g === v && (g = void 0);
            },
          }
        );
      },
      onProgress: (v, q, N) => {
        if (y.has(q)) throw new Error(`Progress handler for token ${q} already registered`);
        return (
          y.set(q, N),
          {
            dispose: () => {
              y.get(q) === N && y.delete(q);
            },
          }
        );
      },
      sendProgress: (v, q, N) => Ht.sendNotification(Wi.type, { token: q, value: N }),
      onUnhandledProgress: et.event,
      sendRequest: (v, ...q) => {
        (Xt(), Ai());
        function N(Ce, at) {
          let _t = De.sender.sendCancellation(Ce, at);
          _t === void 0
            ? i.log(`Received no promise from cancellation strategy when cancelling id ${at}`)
            : _t.catch(() => {
                i.log(`Sending cancellation messages for id ${at} failed.`);
              });
        }
        let H, te, ce;
        if (Ie.string(v)) {
          H = v;
          let Ce = q[0],
            at = q[q.length - 1],
            _t = 0,
            Dn = J.ParameterStructures.auto;
          J.ParameterStructures.is(Ce) && ((_t = 1), (Dn = Ce));
          let Et = q.length;
          Mc.CancellationToken.is(at) && ((Et = Et - 1), (ce = at));
          let xt = Et - _t;
          switch (xt) {
            case 0:
              te = void 0;
              break;
            case 1:
              te = Sr(Dn, q[_t]);
              break;
            default:
              if (Dn === J.ParameterStructures.byName)
                throw new Error(`Received ${xt} parameters for 'by Name' request parameter structure.`);
              te = q.slice(_t, Et).map((Vr) => tt(Vr));
              break;
          }
        } else {
          let Ce = q;
          ((H = v.method), (te = er(v, Ce)));
          let at = v.numberOfParams;
          ce = Mc.CancellationToken.is(Ce[at]) ? Ce[at] : void 0;
        }
        let oe = s++,
          qe,
          He = !1;
        ce !== void 0 &&
          (ce.isCancellationRequested
            ? (He = !0)
            : (qe = ce.onCancellationRequested(() => {
                N(Ht, oe);
              })));
        let ge = { jsonrpc: u, id: oe, method: H, params: te };
        return (
          Li(ge),
          typeof De.sender.enableCancellation == 'function' && De.sender.enableCancellation(ge),
          new Promise(async (Ce, at) => {
            let _t = (xt) => {
                (Ce(xt), De.sender.cleanup(oe), qe?.dispose());
              },
              Dn = (xt) => {
                (at(xt), De.sender.cleanup(oe), qe?.dispose());
              },
              Et = { method: H, timerStart: Date.now(), resolve: _t, reject: Dn };
            try {
              (D.set(oe, Et), await e.write(ge), He && N(Ht, oe));
            } catch (xt) {
              (D.delete(oe),
                Et.reject(
                  new J.ResponseError(J.ErrorCodes.MessageWriteError, xt.message ? xt.message : 'Unknown reason'),
                ),
                i.error('Sending request failed.'));
            }
          })
        );
      },
      onRequest: (v, q) => {
        Xt();
        let N = null;
        return (
          Fc.is(v)
            ? ((N = void 0), (h = v))
            : Ie.string(v)
              ? ((N = null), q !== void 0 && ((N = v), p.set(v, { handler: q, type: void 0 })))
              : q !== void 0 && ((N = v.method), p.set(v.method, { type: v, handler: q })),
          {
            dispose: () => {
              N !== null && (N !== void 0 ? p.get(N)?.handler === q && p.delete(N) : h === v && (h = void 0));
            },
          }
        );
      },
      hasPendingResponse: () => D.size > 0,
      trace: async (v, q, N) => {
        let H = !1,
          te = qt.Text;
        (N !== void 0 && (Ie.boolean(N) ? (H = N) : ((H = N.sendNotification || !1), (te = N.traceFormat || qt.Text))),
          (I = v),
          (z = te),
          I === de.Off ? (ee = void 0) : (ee = q),
          H && !Tt() && !yt() && (await Ht.sendNotification(Lc.type, { value: de.toString(v) })));
      },
      onError: pe.event,
      onClose: sn.event,
      onUnhandledNotification: ve.event,
      onDispose: $t.event,
      end: () => {
        e.end();
      },
      dispose: () => {
        if (yt()) return;
        ((Se = Jt.Disposed), $t.fire(void 0));
        let v = new J.ResponseError(
          J.ErrorCodes.PendingResponseRejected,
          'Pending response rejected since connection got disposed',
        );
        for (let q of D.values()) q.reject(v);
        ((D = new Map()),
          (L = new Map()),
          (T = new Set()),
          (w = new hp.LinkedMap()),
          Ie.func(e.dispose) && e.dispose(),
          Ie.func(n.dispose) && n.dispose());
      },
      listen: () => {
        (Xt(), ot(), (Se = Jt.Listening), n.listen(Xn));
      },
      inspect: () => {
        (0, fp.default)().console.log('inspect');
      },
    };
    return (
      Ht.onNotification(Ws.type, (v) => {
        if (I === de.Off || !ee) return;
        let q = I === de.Verbose || I === de.Compact;
        ee.log(v.message, q ? v.verbose : void 0);
      }),
      Ht.onNotification(Wi.type, async (v) => {
        let q = y.get(v.token);
        q ? await q(v.value) : et.fire(v);
      }),
      Ht
    );
  }
});
var On = O((P) => {
  'use strict';
  var Fb =
    (P && P.__importDefault) ||
    function (n) {
      return n && n.__esModule ? n : { default: n };
    };
  Object.defineProperty(P, '__esModule', { value: !0 });
  P.ProgressType =
    P.ProgressToken =
    P.createMessageConnection =
    P.NullLogger =
    P.ConnectionOptions =
    P.ConnectionStrategy =
    P.AbstractMessageBuffer =
    P.WriteableStreamMessageWriter =
    P.AbstractMessageWriter =
    P.MessageWriter =
    P.ReadableStreamMessageReader =
    P.AbstractMessageReader =
    P.MessageReader =
    P.SharedArrayReceiverStrategy =
    P.SharedArraySenderStrategy =
    P.CancellationToken =
    P.CancellationTokenSource =
    P.Emitter =
    P.Event =
    P.Disposable =
    P.LRUCache =
    P.Touch =
    P.LinkedMap =
    P.ParameterStructures =
    P.NotificationType9 =
    P.NotificationType8 =
    P.NotificationType7 =
    P.NotificationType6 =
    P.NotificationType5 =
    P.NotificationType4 =
    P.NotificationType3 =
    P.NotificationType2 =
    P.NotificationType1 =
    P.NotificationType0 =
    P.NotificationType =
    P.ErrorCodes =
    P.ResponseError =
    P.RequestType9 =
    P.RequestType8 =
    P.RequestType7 =
    P.RequestType6 =
    P.RequestType5 =
    P.RequestType4 =
    P.RequestType3 =
    P.RequestType2 =
    P.RequestType1 =
    P.RequestType0 =
    P.RequestType =
    P.Message =
    P.RAL =
      void 0;
  P.MessageStrategy =
    P.CancellationStrategy =
    P.CancellationSenderStrategy =
    P.RequestCancellationReceiverStrategy =
    P.IdCancellationReceiverStrategy =
    P.CancellationReceiverStrategy =
    P.ConnectionError =
    P.ConnectionErrors =
    P.LogTraceNotification =
    P.SetTraceNotification =
    P.TraceFormat =
    P.TraceValues =
    P.TraceValue =
    P.Trace =
      void 0;
  var be = uc();
  Object.defineProperty(P, 'Message', {
    enumerable: !0,
    get: function () {
      return be.Message;
    },
  });
  Object.defineProperty(P, 'RequestType', {
    enumerable: !0,
    get: function () {
      return be.RequestType;
    },
  });
  Object.defineProperty(P, 'RequestType0', {
    enumerable: !0,
    get: function () {
      return be.RequestType0;
    },
  });
  Object.defineProperty(P, 'RequestType1', {
    enumerable: !0,
    get: function () {
      return be.RequestType1;
    },
  });
  Object.defineProperty(P, 'RequestType2', {
    enumerable: !0,
    get: function () {
      return be.RequestType2;
    },
  });
  Object.defineProperty(P, 'RequestType3', {
    enumerable: !0,
    get: function () {
      return be.RequestType3;
    },
  });
  Object.defineProperty(P, 'RequestType4', {
    enumerable: !0,
    get: function () {
      return be.RequestType4;
    },
  });
  Object.defineProperty(P, 'RequestType5', {
    enumerable: !0,
    get: function () {
      return be.RequestType5;
    },
  });
  Object.defineProperty(P, 'RequestType6', {
    enumerable: !0,
    get: function () {
      return be.RequestType6;
    },
  });
  Object.defineProperty(P, 'RequestType7', {
    enumerable: !0,
    get: function () {
      return be.RequestType7;
    },
  });
  Object.defineProperty(P, 'RequestType8', {
    enumerable: !0,
    get: function () {
      return be.RequestType8;
    },
  });
  Object.defineProperty(P, 'RequestType9', {
    enumerable: !0,
    get: function () {
      return be.RequestType9;
    },
  });
  Object.defineProperty(P, 'ResponseError', {
    enumerable: !0,
    get: function () {
      return be.ResponseError;
    },
  });
  Object.defineProperty(P, 'ErrorCodes', {
    enumerable: !0,
    get: function () {
      return be.ErrorCodes;
    },
  });
  Object.defineProperty(P, 'NotificationType', {
    enumerable: !0,
    get: function () {
      return be.NotificationType;
    },
  });
  Object.defineProperty(P, 'NotificationType0', {
    enumerable: !0,
    get: function () {
      return be.NotificationType0;
    },
  });
  Object.defineProperty(P, 'NotificationType1', {
    enumerable: !0,
    get: function () {
      return be.NotificationType1;
    },
  });
  Object.defineProperty(P, 'NotificationType2', {
    enumerable: !0,
    get: function () {
      return be.NotificationType2;
    },
  });
  Object.defineProperty(P, 'NotificationType3', {
    enumerable: !0,
    get: function () {
      return be.NotificationType3;
    },
  });
  Object.defineProperty(P, 'NotificationType4', {
    enumerable: !0,
    get: function () {
      return be.NotificationType4;
    },
  });
  Object.defineProperty(P, 'NotificationType5', {
    enumerable: !0,
    get: function () {
      return be.NotificationType5;
    },
  });
  Object.defineProperty(P, 'NotificationType6', {
    enumerable: !0,
    get: function () {
      return be.NotificationType6;
    },
  });
  Object.defineProperty(P, 'NotificationType7', {
    enumerable: !0,
    get: function () {
      return be.NotificationType7;
    },
  });
  Object.defineProperty(P, 'NotificationType8', {
    enumerable: !0,
    get: function () {
      return be.NotificationType8;
    },
  });
  Object.defineProperty(P, 'NotificationType9', {
    enumerable: !0,
    get: function () {
      return be.NotificationType9;
    },
  });
  Object.defineProperty(P, 'ParameterStructures', {
    enumerable: !0,
    get: function () {
      return be.ParameterStructures;
    },
  });
  var $c = dc();
  Object.defineProperty(P, 'LinkedMap', {
    enumerable: !0,
    get: function () {
      return $c.LinkedMap;
    },
  });
  Object.defineProperty(P, 'LRUCache', {
    enumerable: !0,
    get: function () {
      return $c.LRUCache;
    },
  });
  Object.defineProperty(P, 'Touch', {
    enumerable: !0,
    get: function () {
      return $c.Touch;
    },
  });
  var jb = tp();
  Object.defineProperty(P, 'Disposable', {
    enumerable: !0,
    get: function () {
      return jb.Disposable;
    },
  });
  var mp = Xr();
  Object.defineProperty(P, 'Event', {
    enumerable: !0,
    get: function () {
      return mp.Event;
    },
  });
  Object.defineProperty(P, 'Emitter', {
    enumerable: !0,
    get: function () {
      return mp.Emitter;
    },
  });
  var yp = ks();
  Object.defineProperty(P, 'CancellationTokenSource', {
    enumerable: !0,
    get: function () {
      return yp.CancellationTokenSource;
    },
  });
  Object.defineProperty(P, 'CancellationToken', {
    enumerable: !0,
    get: function () {
      return yp.CancellationToken;
    },
  });
  var _p = rp();
  Object.defineProperty(P, 'SharedArraySenderStrategy', {
    enumerable: !0,
    get: function () {
      return _p.SharedArraySenderStrategy;
    },
  });
  Object.defineProperty(P, 'SharedArrayReceiverStrategy', {
    enumerable: !0,
    get: function () {
      return _p.SharedArrayReceiverStrategy;
    },
  });
  var Hc = sp();
  Object.defineProperty(P, 'MessageReader', {
    enumerable: !0,
    get: function () {
      return Hc.MessageReader;
    },
  });
  Object.defineProperty(P, 'AbstractMessageReader', {
    enumerable: !0,
    get: function () {
      return Hc.AbstractMessageReader;
    },
  });
  Object.defineProperty(P, 'ReadableStreamMessageReader', {
    enumerable: !0,
    get: function () {
      return Hc.ReadableStreamMessageReader;
    },
  });
  var Uc = lp();
  Object.defineProperty(P, 'MessageWriter', {
    enumerable: !0,
    get: function () {
      return Uc.MessageWriter;
    },
  });
  Object.defineProperty(P, 'AbstractMessageWriter', {
    enumerable: !0,
    get: function () {
      return Uc.AbstractMessageWriter;
    },
  });
  Object.defineProperty(P, 'WriteableStreamMessageWriter', {
    enumerable: !0,
    get: function () {
      return Uc.WriteableStreamMessageWriter;
    },
  });
  var Lb = dp();
  Object.defineProperty(P, 'AbstractMessageBuffer', {
    enumerable: !0,
    get: function () {
      return Lb.AbstractMessageBuffer;
    },
  });
  var We = gp();
  Object.defineProperty(P, 'ConnectionStrategy', {
    enumerable: !0,
    get: function () {
      return We.ConnectionStrategy;
    },
  });
  Object.defineProperty(P, 'ConnectionOptions', {
    enumerable: !0,
    get: function () {
      return We.ConnectionOptions;
    },
  });
  Object.defineProperty(P, 'NullLogger', {
    enumerable: !0,
    get: function () {
      return We.NullLogger;
    },
  });
  Object.defineProperty(P, 'createMessageConnection', {
    enumerable: !0,
    get: function () {
      return We.createMessageConnection;
    },
  });
  Object.defineProperty(P, 'ProgressToken', {
    enumerable: !0,
    get: function () {
      return We.ProgressToken;
    },
  });
  Object.defineProperty(P, 'ProgressType', {
    enumerable: !0,
    get: function () {
      return We.ProgressType;
    },
  });
  Object.defineProperty(P, 'Trace', {
    enumerable: !0,
    get: function () {
      return We.Trace;
    },
  });
  Object.defineProperty(P, 'TraceValue', {
    enumerable: !0,
    get: function () {
      return We.TraceValue;
    },
  });
  Object.defineProperty(P, 'TraceFormat', {
    enumerable: !0,
    get: function () {
      return We.TraceFormat;
    },
  });
  Object.defineProperty(P, 'SetTraceNotification', {
    enumerable: !0,
    get: function () {
      return We.SetTraceNotification;
    },
  });
  Object.defineProperty(P, 'LogTraceNotification', {
    enumerable: !0,
    get: function () {
      return We.LogTraceNotification;
    },
  });
  Object.defineProperty(P, 'ConnectionErrors', {
    enumerable: !0,
    get: function () {
      return We.ConnectionErrors;
    },
  });
  Object.defineProperty(P, 'ConnectionError', {
    enumerable: !0,
    get: function () {
      return We.ConnectionError;
    },
  });
  Object.defineProperty(P, 'CancellationReceiverStrategy', {
    enumerable: !0,
    get: function () {
      return We.CancellationReceiverStrategy;
    },
  });
  Object.defineProperty(P, 'IdCancellationReceiverStrategy', {
    enumerable: !0,
    get: function () {
      return We.IdCancellationReceiverStrategy;
    },
  });
  Object.defineProperty(P, 'RequestCancellationReceiverStrategy', {
    enumerable: !0,
    get: function () {
      return We.RequestCancellationReceiverStrategy;
    },
  });
  Object.defineProperty(P, 'CancellationSenderStrategy', {
    enumerable: !0,
    get: function () {
      return We.CancellationSenderStrategy;
    },
  });
  Object.defineProperty(P, 'CancellationStrategy', {
    enumerable: !0,
    get: function () {
      return We.CancellationStrategy;
    },
  });
  Object.defineProperty(P, 'MessageStrategy', {
    enumerable: !0,
    get: function () {
      return We.MessageStrategy;
    },
  });
  Object.defineProperty(P, 'TraceValues', {
    enumerable: !0,
    get: function () {
      return We.TraceValues;
    },
  });
  var Ab = Fb(ir());
  P.RAL = Ab.default;
});
var so = {};
Aa(so, {
  AnnotatedTextEdit: () => En,
  ApplyKind: () => lu,
  ChangeAnnotation: () => or,
  ChangeAnnotationIdentifier: () => Ge,
  CodeAction: () => Pu,
  CodeActionContext: () => Ru,
  CodeActionKind: () => Du,
  CodeActionTag: () => to,
  CodeActionTriggerKind: () => Yi,
  CodeDescription: () => Yc,
  CodeLens: () => Tu,
  Color: () => Js,
  ColorInformation: () => Bc,
  ColorPresentation: () => Vc,
  Command: () => Rr,
  CompletionItem: () => fu,
  CompletionItemKind: () => su,
  CompletionItemLabelDetails: () => du,
  CompletionItemTag: () => au,
  CompletionList: () => hu,
  CreateFile: () => ti,
  DeleteFile: () => ri,
  Diagnostic: () => Gi,
  DiagnosticRelatedInformation: () => Qs,
  DiagnosticSeverity: () => Jc,
  DiagnosticTag: () => Qc,
  DocumentHighlight: () => _u,
  DocumentHighlightKind: () => yu,
  DocumentLink: () => Eu,
  DocumentSymbol: () => Su,
  DocumentUri: () => Wc,
  EOL: () => kb,
  FoldingRange: () => Xc,
  FoldingRangeKind: () => Gc,
  FormattingOptions: () => Ou,
  Hover: () => pu,
  InlayHint: () => Au,
  InlayHintKind: () => no,
  InlayHintLabelPart: () => ro,
  InlineCompletionContext: () => Wu,
  InlineCompletionItem: () => ku,
  InlineCompletionList: () => $u,
  InlineCompletionTriggerKind: () => Hu,
  InlineValueContext: () => Lu,
  InlineValueEvaluatableExpression: () => ju,
  InlineValueText: () => Nu,
  InlineValueVariableLookup: () => Fu,
  InsertReplaceEdit: () => cu,
  InsertTextFormat: () => ou,
  InsertTextMode: () => uu,
  LanguageKind: () => ru,
  Location: () => Vi,
  LocationLink: () => Kc,
  MarkedString: () => Qi,
  MarkupContent: () => ar,
  MarkupKind: () => eo,
  OptionalVersionedTextDocumentIdentifier: () => Ji,
  ParameterInformation: () => gu,
  Position: () => Kt,
  Range: () => Ne,
  RenameFile: () => ni,
  SelectedCompletionInfo: () => Uu,
  SelectionRange: () => xu,
  SemanticTokenModifiers: () => Mu,
  SemanticTokenTypes: () => qu,
  SemanticTokens: () => Iu,
  SignatureInformation: () => mu,
  SnippetTextEdit: () => Zc,
  StringValue: () => io,
  SymbolInformation: () => bu,
  SymbolKind: () => vu,
  SymbolTag: () => Cu,
  TextDocument: () => Ku,
  TextDocumentEdit: () => Xi,
  TextDocumentIdentifier: () => tu,
  TextDocumentItem: () => iu,
  TextEdit: () => un,
  URI: () => Xs,
  VersionedTextDocumentIdentifier: () => nu,
  WorkspaceChange: () => eu,
  WorkspaceEdit: () => Ys,
  WorkspaceFolder: () => zu,
  WorkspaceSymbol: () => wu,
  integer: () => zc,
  uinteger: () => Bi,
});
var Wc,
  Xs,
  zc,
  Bi,
  Kt,
  Ne,
  Vi,
  Kc,
  Js,
  Bc,
  Vc,
  Gc,
  Xc,
  Qs,
  Jc,
  Qc,
  Yc,
  Gi,
  Rr,
  un,
  or,
  Ge,
  En,
  Xi,
  ti,
  ni,
  ri,
  Ys,
  ei,
  Zc,
  Zs,
  eu,
  tu,
  nu,
  Ji,
  ru,
  iu,
  eo,
  ar,
  su,
  ou,
  au,
  cu,
  uu,
  lu,
  du,
  fu,
  hu,
  Qi,
  pu,
  gu,
  mu,
  yu,
  _u,
  vu,
  Cu,
  bu,
  wu,
  Su,
  Du,
  Yi,
  Ru,
  to,
  Pu,
  Tu,
  Ou,
  Eu,
  xu,
  qu,
  Mu,
  Iu,
  Nu,
  Fu,
  ju,
  Lu,
  no,
  ro,
  Au,
  io,
  ku,
  $u,
  Hu,
  Uu,
  Wu,
  zu,
  kb,
  Ku,
  Bu,
  b,
  oo = Kh(() => {
    'use strict';
    (function (n) {
      function e(t) {
        return typeof t == 'string';
      }
      n.is = e;
    })(Wc || (Wc = {}));
    (function (n) {
      function e(t) {
        return typeof t == 'string';
      }
      n.is = e;
    })(Xs || (Xs = {}));
    (function (n) {
      ((n.MIN_VALUE = -2147483648), (n.MAX_VALUE = 2147483647));
      function e(t) {
        return typeof t == 'number' && n.MIN_VALUE <= t && t <= n.MAX_VALUE;
      }
      n.is = e;
    })(zc || (zc = {}));
    (function (n) {
      ((n.MIN_VALUE = 0), (n.MAX_VALUE = 2147483647));
      function e(t) {
        return typeof t == 'number' && n.MIN_VALUE <= t && t <= n.MAX_VALUE;
      }
      n.is = e;
    })(Bi || (Bi = {}));
    (function (n) {
      function e(r, i) {
        return (
          r === Number.MAX_VALUE && (r = Bi.MAX_VALUE),
          i === Number.MAX_VALUE && (i = Bi.MAX_VALUE),
          { line: r, character: i }
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && b.uinteger(i.line) && b.uinteger(i.character);
      }
      n.is = t;
    })(Kt || (Kt = {}));
    (function (n) {
      function e(r, i, s, o) {
        if (b.uinteger(r) && b.uinteger(i) && b.uinteger(s) && b.uinteger(o))
          return { start: Kt.create(r, i), end: Kt.create(s, o) };
        if (Kt.is(r) && Kt.is(i)) return { start: r, end: i };
        throw new Error(`Range#create called with invalid arguments[${r}, ${i}, ${s}, ${o}]`);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && Kt.is(i.start) && Kt.is(i.end);
      }
      n.is = t;
    })(Ne || (Ne = {}));
    (function (n) {
      function e(r, i) {
        return { uri: r, range: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && Ne.is(i.range) && (b.string(i.uri) || b.undefined(i.uri));
      }
      n.is = t;
    })(Vi || (Vi = {}));
    (function (n) {
      function e(r, i, s, o) {
        return { targetUri: r, targetRange: i, targetSelectionRange: s, originSelectionRange: o };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          Ne.is(i.targetRange) &&
          b.string(i.targetUri) &&
          Ne.is(i.targetSelectionRange) &&
          (Ne.is(i.originSelectionRange) || b.undefined(i.originSelectionRange))
        );
      }
      n.is = t;
    })(Kc || (Kc = {}));
    (function (n) {
      function e(r, i, s, o) {
        return { red: r, green: i, blue: s, alpha: o };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          b.numberRange(i.red, 0, 1) &&
          b.numberRange(i.green, 0, 1) &&
          b.numberRange(i.blue, 0, 1) &&
          b.numberRange(i.alpha, 0, 1)
        );
      }
      n.is = t;
    })(Js || (Js = {}));
    (function (n) {
      function e(r, i) {
        return { range: r, color: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && Ne.is(i.range) && Js.is(i.color);
      }
      n.is = t;
    })(Bc || (Bc = {}));
    (function (n) {
      function e(r, i, s) {
        return { label: r, textEdit: i, additionalTextEdits: s };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          b.string(i.label) &&
          (b.undefined(i.textEdit) || un.is(i.textEdit)) &&
          (b.undefined(i.additionalTextEdits) || b.typedArray(i.additionalTextEdits, un.is))
        );
      }
      n.is = t;
    })(Vc || (Vc = {}));
    (function (n) {
      ((n.Comment = 'comment'), (n.Imports = 'imports'), (n.Region = 'region'));
    })(Gc || (Gc = {}));
    (function (n) {
      function e(r, i, s, o, a, u) {
        let l = { startLine: r, endLine: i };
        return (
          b.defined(s) && (l.startCharacter = s),
          b.defined(o) && (l.endCharacter = o),
          b.defined(a) && (l.kind = a),
          b.defined(u) && (l.collapsedText = u),
          l
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          b.uinteger(i.startLine) &&
          b.uinteger(i.endLine) &&
          (b.undefined(i.startCharacter) || b.uinteger(i.startCharacter)) &&
          (b.undefined(i.endCharacter) || b.uinteger(i.endCharacter)) &&
          (b.undefined(i.kind) || b.string(i.kind))
        );
      }
      n.is = t;
    })(Xc || (Xc = {}));
    (function (n) {
      function e(r, i) {
        return { location: r, message: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && Vi.is(i.location) && b.string(i.message);
      }
      n.is = t;
    })(Qs || (Qs = {}));
    (function (n) {
      ((n.Error = 1), (n.Warning = 2), (n.Information = 3), (n.Hint = 4));
    })(Jc || (Jc = {}));
    (function (n) {
      ((n.Unnecessary = 1), (n.Deprecated = 2));
    })(Qc || (Qc = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return b.objectLiteral(r) && b.string(r.href);
      }
      n.is = e;
    })(Yc || (Yc = {}));
    (function (n) {
      function e(s, o, a, u, l, f) {
        let h = { range: s, message: o };
        return (
          b.defined(a) && (h.severity = a),
          b.defined(u) && (h.code = u),
          b.defined(l) && (h.source = l),
          b.defined(f) && (h.relatedInformation = f),
          h
        );
      }
      n.create = e;
      function t(s) {
        var o;
        let a = s;
        return (
          b.defined(a) &&
          Ne.is(a.range) &&
          (b.string(a.message) || ar.is(a.message)) &&
          (b.number(a.severity) || b.undefined(a.severity)) &&
          (b.integer(a.code) || b.string(a.code) || b.undefined(a.code)) &&
          (b.undefined(a.codeDescription) ||
            b.string((o = a.codeDescription) === null || o === void 0 ? void 0 : o.href)) &&
          (b.string(a.source) || b.undefined(a.source)) &&
          (b.undefined(a.relatedInformation) || b.typedArray(a.relatedInformation, Qs.is))
        );
      }
      n.is = t;
      function r(s) {
        return b.string(s.message);
      }
      n.is3_17 = r;
      function i(s) {
        if (b.string(s.message)) return s.message;
        if (ar.is(s.message)) return s.message.value;
        throw new Error(`Unknown message type ${typeof s.message}`);
      }
      n.getMessageString = i;
    })(Gi || (Gi = {}));
    (function (n) {
      function e(r, i, ...s) {
        let o = { title: r, command: i };
        return (b.defined(s) && s.length > 0 && (o.arguments = s), o);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.defined(i) && b.string(i.title) && (i.tooltip === void 0 || b.string(i.tooltip)) && b.string(i.command)
        );
      }
      n.is = t;
    })(Rr || (Rr = {}));
    (function (n) {
      function e(s, o) {
        return { range: s, newText: o };
      }
      n.replace = e;
      function t(s, o) {
        return { range: { start: s, end: s }, newText: o };
      }
      n.insert = t;
      function r(s) {
        return { range: s, newText: '' };
      }
      n.del = r;
      function i(s) {
        let o = s;
        return b.objectLiteral(o) && b.string(o.newText) && Ne.is(o.range);
      }
      n.is = i;
    })(un || (un = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { label: r };
        return (i !== void 0 && (o.needsConfirmation = i), s !== void 0 && (o.description = s), o);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          b.string(i.label) &&
          (b.boolean(i.needsConfirmation) || i.needsConfirmation === void 0) &&
          (b.string(i.description) || i.description === void 0)
        );
      }
      n.is = t;
    })(or || (or = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return b.string(r);
      }
      n.is = e;
    })(Ge || (Ge = {}));
    (function (n) {
      function e(s, o, a) {
        return { range: s, newText: o, annotationId: a };
      }
      n.replace = e;
      function t(s, o, a) {
        return { range: { start: s, end: s }, newText: o, annotationId: a };
      }
      n.insert = t;
      function r(s, o) {
        return { range: s, newText: '', annotationId: o };
      }
      n.del = r;
      function i(s) {
        let o = s;
        return un.is(o) && (or.is(o.annotationId) || Ge.is(o.annotationId));
      }
      n.is = i;
    })(En || (En = {}));
    (function (n) {
      function e(r, i) {
        return { textDocument: r, edits: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && Ji.is(i.textDocument) && Array.isArray(i.edits);
      }
      n.is = t;
    })(Xi || (Xi = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { kind: 'create', uri: r };
        return (
          i !== void 0 && (i.overwrite !== void 0 || i.ignoreIfExists !== void 0) && (o.options = i),
          s !== void 0 && (o.annotationId = s),
          o
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i &&
          i.kind === 'create' &&
          b.string(i.uri) &&
          (i.options === void 0 ||
            ((i.options.overwrite === void 0 || b.boolean(i.options.overwrite)) &&
              (i.options.ignoreIfExists === void 0 || b.boolean(i.options.ignoreIfExists)))) &&
          (i.annotationId === void 0 || Ge.is(i.annotationId))
        );
      }
      n.is = t;
    })(ti || (ti = {}));
    (function (n) {
      function e(r, i, s, o) {
        let a = { kind: 'rename', oldUri: r, newUri: i };
        return (
          s !== void 0 && (s.overwrite !== void 0 || s.ignoreIfExists !== void 0) && (a.options = s),
          o !== void 0 && (a.annotationId = o),
          a
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i &&
          i.kind === 'rename' &&
          b.string(i.oldUri) &&
          b.string(i.newUri) &&
          (i.options === void 0 ||
            ((i.options.overwrite === void 0 || b.boolean(i.options.overwrite)) &&
              (i.options.ignoreIfExists === void 0 || b.boolean(i.options.ignoreIfExists)))) &&
          (i.annotationId === void 0 || Ge.is(i.annotationId))
        );
      }
      n.is = t;
    })(ni || (ni = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { kind: 'delete', uri: r };
        return (
          i !== void 0 && (i.recursive !== void 0 || i.ignoreIfNotExists !== void 0) && (o.options = i),
          s !== void 0 && (o.annotationId = s),
          o
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i &&
          i.kind === 'delete' &&
          b.string(i.uri) &&
          (i.options === void 0 ||
            ((i.options.recursive === void 0 || b.boolean(i.options.recursive)) &&
              (i.options.ignoreIfNotExists === void 0 || b.boolean(i.options.ignoreIfNotExists)))) &&
          (i.annotationId === void 0 || Ge.is(i.annotationId))
        );
      }
      n.is = t;
    })(ri || (ri = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return (
          r &&
          (r.changes !== void 0 || r.documentChanges !== void 0) &&
          (r.documentChanges === void 0 ||
            r.documentChanges.every((i) => (b.string(i.kind) ? ti.is(i) || ni.is(i) || ri.is(i) : Xi.is(i))))
        );
      }
      n.is = e;
    })(Ys || (Ys = {}));
    ei = class {
      constructor(e, t) {
        ((this.edits = e), (this.changeAnnotations = t));
      }
      insert(e, t, r) {
        let i, s;
        if (
          (r === void 0
            ? (i = un.insert(e, t))
            : Ge.is(r)
              ? ((s = r), (i = En.insert(e, t, r)))
              : (this.assertChangeAnnotations(this.changeAnnotations),
                (s = this.changeAnnotations.manage(r)),
                (i = En.insert(e, t, s))),
          this.edits.push(i),
          s !== void 0)
        )
          return s;
      }
      replace(e, t, r) {
        let i, s;
        if (
          (r === void 0
            ? (i = un.replace(e, t))
            : Ge.is(r)
              ? ((s = r), (i = En.replace(e, t, r)))
              : (this.assertChangeAnnotations(this.changeAnnotations),
                (s = this.changeAnnotations.manage(r)),
                (i = En.replace(e, t, s))),
          this.edits.push(i),
          s !== void 0)
        )
          return s;
      }
      delete(e, t) {
        let r, i;
        if (
          (t === void 0
            ? (r = un.del(e))
            : Ge.is(t)
              ? ((i = t), (r = En.del(e, t)))
              : (this.assertChangeAnnotations(this.changeAnnotations),
                (i = this.changeAnnotations.manage(t)),
                (r = En.del(e, i))),
          this.edits.push(r),
          i !== void 0)
        )
          return i;
      }
      add(e) {
        this.edits.push(e);
      }
      all() {
        return this.edits;
      }
      clear() {
        this.edits.splice(0, this.edits.length);
      }
      assertChangeAnnotations(e) {
        if (e === void 0) throw new Error('Text edit change is not configured to manage change annotations.');
      }
    };
    (function (n) {
      function e(t) {
        let r = t;
        return (
          b.objectLiteral(r) &&
          Ne.is(r.range) &&
          io.isSnippet(r.snippet) &&
          (r.annotationId === void 0 || or.is(r.annotationId) || Ge.is(r.annotationId))
        );
      }
      n.is = e;
    })(Zc || (Zc = {}));
    ((Zs = class {
      constructor(e) {
        ((this._annotations = e === void 0 ? Object.create(null) : e), (this._counter = 0), (this._size = 0));
      }
      all() {
        return this._annotations;
      }
      get size() {
        return this._size;
      }
      manage(e, t) {
        let r;
        if ((Ge.is(e) ? (r = e) : ((r = this.nextId()), (t = e)), this._annotations[r] !== void 0))
          throw new Error(`Id ${r} is already in use.`);
        if (t === void 0) throw new Error(`No annotation provided for id ${r}`);
        return ((this._annotations[r] = t), this._size++, r);
      }
      nextId() {
        return (this._counter++, this._counter.toString());
      }
    }),
      (eu = class {
        constructor(e) {
          ((this._textEditChanges = Object.create(null)),
            e !== void 0
              ? ((this._workspaceEdit = e),
                e.documentChanges
                  ? ((this._changeAnnotations = new Zs(e.changeAnnotations)),
                    (e.changeAnnotations = this._changeAnnotations.all()),
                    e.documentChanges.forEach((t) => {
                      if (Xi.is(t)) {
                        let r = new ei(t.edits, this._changeAnnotations);
                        this._textEditChanges[t.textDocument.uri] = r;
                      }
                    }))
                  : e.changes &&
                    Object.keys(e.changes).forEach((t) => {
                      let r = new ei(e.changes[t]);
                      this._textEditChanges[t] = r;
                    }))
              : (this._workspaceEdit = {}));
        }
        get edit() {
          return (
            this.initDocumentChanges(),
            this._changeAnnotations !== void 0 &&
              (this._changeAnnotations.size === 0
                ? (this._workspaceEdit.changeAnnotations = void 0)
                : (this._workspaceEdit.changeAnnotations = this._changeAnnotations.all())),
            this._workspaceEdit
          );
        }
        getTextEditChange(e) {
          if (Ji.is(e)) {
            if ((this.initDocumentChanges(), this._workspaceEdit.documentChanges === void 0))
              throw new Error('Workspace edit is not configured for document changes.');
            let t = { uri: e.uri, version: e.version },
              r = this._textEditChanges[t.uri];
            if (!r) {
              let i = [],
                s = { textDocument: t, edits: i };
              (this._workspaceEdit.documentChanges.push(s),
                (r = new ei(i, this._changeAnnotations)),
                (this._textEditChanges[t.uri] = r));
            }
            return r;
          } else {
            if ((this.initChanges(), this._workspaceEdit.changes === void 0))
              throw new Error('Workspace edit is not configured for normal text edit changes.');
            let t = this._textEditChanges[e];
            if (!t) {
              let r = [];
              ((this._workspaceEdit.changes[e] = r), (t = new ei(r)), (this._textEditChanges[e] = t));
            }
            return t;
          }
        }
        initDocumentChanges() {
          this._workspaceEdit.documentChanges === void 0 &&
            this._workspaceEdit.changes === void 0 &&
            ((this._changeAnnotations = new Zs()),
            (this._workspaceEdit.documentChanges = []),
            (this._workspaceEdit.changeAnnotations = this._changeAnnotations.all()));
        }
        initChanges() {
          this._workspaceEdit.documentChanges === void 0 &&
            this._workspaceEdit.changes === void 0 &&
            (this._workspaceEdit.changes = Object.create(null));
        }
        createFile(e, t, r) {
          if ((this.initDocumentChanges(), this._workspaceEdit.documentChanges === void 0))
            throw new Error('Workspace edit is not configured for document changes.');
          let i;
          or.is(t) || Ge.is(t) ? (i = t) : (r = t);
          let s, o;
          if (
            (i === void 0
              ? (s = ti.create(e, r))
              : ((o = Ge.is(i) ? i : this._changeAnnotations.manage(i)), (s = ti.create(e, r, o))),
            this._workspaceEdit.documentChanges.push(s),
            o !== void 0)
          )
            return o;
        }
        renameFile(e, t, r, i) {
          if ((this.initDocumentChanges(), this._workspaceEdit.documentChanges === void 0))
            throw new Error('Workspace edit is not configured for document changes.');
          let s;
          or.is(r) || Ge.is(r) ? (s = r) : (i = r);
          let o, a;
          if (
            (s === void 0
              ? (o = ni.create(e, t, i))
              : ((a = Ge.is(s) ? s : this._changeAnnotations.manage(s)), (o = ni.create(e, t, i, a))),
            this._workspaceEdit.documentChanges.push(o),
            a !== void 0)
          )
            return a;
        }
        deleteFile(e, t, r) {
          if ((this.initDocumentChanges(), this._workspaceEdit.documentChanges === void 0))
            throw new Error('Workspace edit is not configured for document changes.');
          let i;
          or.is(t) || Ge.is(t) ? (i = t) : (r = t);
          let s, o;
          if (
            (i === void 0
              ? (s = ri.create(e, r))
              : ((o = Ge.is(i) ? i : this._changeAnnotations.manage(i)), (s = ri.create(e, r, o))),
            this._workspaceEdit.documentChanges.push(s),
            o !== void 0)
          )
            return o;
        }
      }));
    (function (n) {
      function e(r) {
        return { uri: r };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && b.string(i.uri);
      }
      n.is = t;
    })(tu || (tu = {}));
    (function (n) {
      function e(r, i) {
        return { uri: r, version: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && b.string(i.uri) && b.integer(i.version);
      }
      n.is = t;
    })(nu || (nu = {}));
    (function (n) {
      function e(r, i) {
        return { uri: r, version: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && b.string(i.uri) && (i.version === null || b.integer(i.version));
      }
      n.is = t;
    })(Ji || (Ji = {}));
    (function (n) {
      ((n.ABAP = 'abap'),
        (n.WindowsBat = 'bat'),
        (n.BibTeX = 'bibtex'),
        (n.Clojure = 'clojure'),
        (n.Coffeescript = 'coffeescript'),
        (n.C = 'c'),
        (n.CPP = 'cpp'),
        (n.CSharp = 'csharp'),
        (n.CSS = 'css'),
        (n.D = 'd'),
        (n.Delphi = 'pascal'),
        (n.Diff = 'diff'),
        (n.Dart = 'dart'),
        (n.Dockerfile = 'dockerfile'),
        (n.Elixir = 'elixir'),
        (n.Erlang = 'erlang'),
        (n.FSharp = 'fsharp'),
        (n.GitCommit = 'git-commit'),
        (n.GitRebase = 'git-rebase'),
        (n.Go = 'go'),
        (n.Groovy = 'groovy'),
        (n.Handlebars = 'handlebars'),
        (n.Haskell = 'haskell'),
        (n.HTML = 'html'),
        (n.Ini = 'ini'),
        (n.Java = 'java'),
        (n.JavaScript = 'javascript'),
        (n.JavaScriptReact = 'javascriptreact'),
        (n.JSON = 'json'),
        (n.LaTeX = 'latex'),
        (n.Less = 'less'),
        (n.Lua = 'lua'),
        (n.Makefile = 'makefile'),
        (n.Markdown = 'markdown'),
        (n.ObjectiveC = 'objective-c'),
        (n.ObjectiveCPP = 'objective-cpp'),
        (n.Pascal = 'pascal'),
        (n.Perl = 'perl'),
        (n.Perl6 = 'perl6'),
        (n.PHP = 'php'),
        (n.Plaintext = 'plaintext'),
        (n.Powershell = 'powershell'),
        (n.Pug = 'jade'),
        (n.Python = 'python'),
        (n.R = 'r'),
        (n.Razor = 'razor'),
        (n.Ruby = 'ruby'),
        (n.Rust = 'rust'),
        (n.SCSS = 'scss'),
        (n.SASS = 'sass'),
        (n.Scala = 'scala'),
        (n.ShaderLab = 'shaderlab'),
        (n.ShellScript = 'shellscript'),
        (n.SQL = 'sql'),
        (n.Swift = 'swift'),
        (n.TypeScript = 'typescript'),
        (n.TypeScriptReact = 'typescriptreact'),
        (n.TeX = 'tex'),
        (n.VisualBasic = 'vb'),
        (n.XML = 'xml'),
        (n.XSL = 'xsl'),
        (n.YAML = 'yaml'));
    })(ru || (ru = {}));
    (function (n) {
      function e(r, i, s, o) {
        return { uri: r, languageId: i, version: s, text: o };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && b.string(i.uri) && b.string(i.languageId) && b.integer(i.version) && b.string(i.text);
      }
      n.is = t;
    })(iu || (iu = {}));
    (function (n) {
      ((n.PlainText = 'plaintext'), (n.Markdown = 'markdown'));
      function e(t) {
        let r = t;
        return r === n.PlainText || r === n.Markdown;
      }
      n.is = e;
    })(eo || (eo = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return b.objectLiteral(t) && eo.is(r.kind) && b.string(r.value);
      }
      n.is = e;
    })(ar || (ar = {}));
    (function (n) {
      ((n.Text = 1),
        (n.Method = 2),
        (n.Function = 3),
        (n.Constructor = 4),
        (n.Field = 5),
        (n.Variable = 6),
        (n.Class = 7),
        (n.Interface = 8),
        (n.Module = 9),
        (n.Property = 10),
        (n.Unit = 11),
        (n.Value = 12),
        (n.Enum = 13),
        (n.Keyword = 14),
        (n.Snippet = 15),
        (n.Color = 16),
        (n.File = 17),
        (n.Reference = 18),
        (n.Folder = 19),
        (n.EnumMember = 20),
        (n.Constant = 21),
        (n.Struct = 22),
        (n.Event = 23),
        (n.Operator = 24),
        (n.TypeParameter = 25));
    })(su || (su = {}));
    (function (n) {
      ((n.PlainText = 1), (n.Snippet = 2));
    })(ou || (ou = {}));
    (function (n) {
      n.Deprecated = 1;
    })(au || (au = {}));
    (function (n) {
      function e(r, i, s) {
        return { newText: r, insert: i, replace: s };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return i && b.string(i.newText) && Ne.is(i.insert) && Ne.is(i.replace);
      }
      n.is = t;
    })(cu || (cu = {}));
    (function (n) {
      ((n.asIs = 1), (n.adjustIndentation = 2));
    })(uu || (uu = {}));
    (function (n) {
      ((n.Replace = 1), (n.Merge = 2));
    })(lu || (lu = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return (
          r && (b.string(r.detail) || r.detail === void 0) && (b.string(r.description) || r.description === void 0)
        );
      }
      n.is = e;
    })(du || (du = {}));
    (function (n) {
      function e(t) {
        return { label: t };
      }
      n.create = e;
    })(fu || (fu = {}));
    (function (n) {
      function e(t, r) {
        return { items: t || [], isIncomplete: !!r };
      }
      n.create = e;
    })(hu || (hu = {}));
    (function (n) {
      function e(r) {
        return r.replace(/[\\`*_{}[\]()#+\-.!]/g, '\\$&');
      }
      n.fromPlainText = e;
      function t(r) {
        let i = r;
        return b.string(i) || (b.objectLiteral(i) && b.string(i.language) && b.string(i.value));
      }
      n.is = t;
    })(Qi || (Qi = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return (
          !!r &&
          b.objectLiteral(r) &&
          (ar.is(r.contents) || Qi.is(r.contents) || b.typedArray(r.contents, Qi.is)) &&
          (t.range === void 0 || Ne.is(t.range))
        );
      }
      n.is = e;
    })(pu || (pu = {}));
    (function (n) {
      function e(t, r) {
        return r ? { label: t, documentation: r } : { label: t };
      }
      n.create = e;
    })(gu || (gu = {}));
    (function (n) {
      function e(t, r, ...i) {
        let s = { label: t };
        return (b.defined(r) && (s.documentation = r), b.defined(i) ? (s.parameters = i) : (s.parameters = []), s);
      }
      n.create = e;
    })(mu || (mu = {}));
    (function (n) {
      ((n.Text = 1), (n.Read = 2), (n.Write = 3));
    })(yu || (yu = {}));
    (function (n) {
      function e(t, r) {
        let i = { range: t };
        return (b.number(r) && (i.kind = r), i);
      }
      n.create = e;
    })(_u || (_u = {}));
    (function (n) {
      ((n.File = 1),
        (n.Module = 2),
        (n.Namespace = 3),
        (n.Package = 4),
        (n.Class = 5),
        (n.Method = 6),
        (n.Property = 7),
        (n.Field = 8),
        (n.Constructor = 9),
        (n.Enum = 10),
        (n.Interface = 11),
        (n.Function = 12),
        (n.Variable = 13),
        (n.Constant = 14),
        (n.String = 15),
        (n.Number = 16),
        (n.Boolean = 17),
        (n.Array = 18),
        (n.Object = 19),
        (n.Key = 20),
        (n.Null = 21),
        (n.EnumMember = 22),
        (n.Struct = 23),
        (n.Event = 24),
        (n.Operator = 25),
        (n.TypeParameter = 26));
    })(vu || (vu = {}));
    (function (n) {
      n.Deprecated = 1;
    })(Cu || (Cu = {}));
    (function (n) {
      function e(t, r, i, s, o) {
        let a = { name: t, kind: r, location: { uri: s, range: i } };
        return (o && (a.containerName = o), a);
      }
      n.create = e;
    })(bu || (bu = {}));
    (function (n) {
      function e(t, r, i, s) {
        return s !== void 0
          ? { name: t, kind: r, location: { uri: i, range: s } }
          : { name: t, kind: r, location: { uri: i } };
      }
      n.create = e;
    })(wu || (wu = {}));
    (function (n) {
      function e(r, i, s, o, a, u) {
        let l = { name: r, detail: i, kind: s, range: o, selectionRange: a };
        return (u !== void 0 && (l.children = u), l);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i &&
          b.string(i.name) &&
          b.number(i.kind) &&
          Ne.is(i.range) &&
          Ne.is(i.selectionRange) &&
          (i.detail === void 0 || b.string(i.detail)) &&
          (i.deprecated === void 0 || b.boolean(i.deprecated)) &&
          (i.children === void 0 || Array.isArray(i.children)) &&
          (i.tags === void 0 || Array.isArray(i.tags))
        );
      }
      n.is = t;
    })(Su || (Su = {}));
    (function (n) {
      ((n.Empty = ''),
        (n.QuickFix = 'quickfix'),
        (n.Refactor = 'refactor'),
        (n.RefactorExtract = 'refactor.extract'),
        (n.RefactorInline = 'refactor.inline'),
        (n.RefactorMove = 'refactor.move'),
        (n.RefactorRewrite = 'refactor.rewrite'),
        (n.Source = 'source'),
        (n.SourceOrganizeImports = 'source.organizeImports'),
        (n.SourceFixAll = 'source.fixAll'),
        (n.Notebook = 'notebook'));
    })(Du || (Du = {}));
    (function (n) {
      ((n.Invoked = 1), (n.Automatic = 2));
    })(Yi || (Yi = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { diagnostics: r };
        return (i != null && (o.only = i), s != null && (o.triggerKind = s), o);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.defined(i) &&
          b.typedArray(i.diagnostics, Gi.is) &&
          (i.only === void 0 || b.typedArray(i.only, b.string)) &&
          (i.triggerKind === void 0 || i.triggerKind === Yi.Invoked || i.triggerKind === Yi.Automatic)
        );
      }
      n.is = t;
    })(Ru || (Ru = {}));
    (function (n) {
      n.LLMGenerated = 1;
      function e(t) {
        return b.defined(t) && t === n.LLMGenerated;
      }
      n.is = e;
    })(to || (to = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { title: r },
          a = !0;
        return (
          typeof i == 'string' ? ((a = !1), (o.kind = i)) : Rr.is(i) ? (o.command = i) : (o.edit = i),
          a && s !== void 0 && (o.kind = s),
          o
        );
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i &&
          b.string(i.title) &&
          (i.diagnostics === void 0 || b.typedArray(i.diagnostics, Gi.is)) &&
          (i.kind === void 0 || b.string(i.kind)) &&
          (i.edit !== void 0 || i.command !== void 0) &&
          (i.command === void 0 || Rr.is(i.command)) &&
          (i.isPreferred === void 0 || b.boolean(i.isPreferred)) &&
          (i.edit === void 0 || Ys.is(i.edit)) &&
          (i.tags === void 0 || b.typedArray(i.tags, to.is))
        );
      }
      n.is = t;
    })(Pu || (Pu = {}));
    (function (n) {
      function e(r, i) {
        let s = { range: r };
        return (b.defined(i) && (s.data = i), s);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && Ne.is(i.range) && (b.undefined(i.command) || Rr.is(i.command));
      }
      n.is = t;
    })(Tu || (Tu = {}));
    (function (n) {
      function e(r, i) {
        return { tabSize: r, insertSpaces: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && b.uinteger(i.tabSize) && b.boolean(i.insertSpaces);
      }
      n.is = t;
    })(Ou || (Ou = {}));
    (function (n) {
      function e(r, i, s) {
        return { range: r, target: i, data: s };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && Ne.is(i.range) && (b.undefined(i.target) || b.string(i.target));
      }
      n.is = t;
    })(Eu || (Eu = {}));
    (function (n) {
      function e(r, i) {
        return { range: r, parent: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && Ne.is(i.range) && (i.parent === void 0 || n.is(i.parent));
      }
      n.is = t;
    })(xu || (xu = {}));
    (function (n) {
      ((n.namespace = 'namespace'),
        (n.type = 'type'),
        (n.class = 'class'),
        (n.enum = 'enum'),
        (n.interface = 'interface'),
        (n.struct = 'struct'),
        (n.typeParameter = 'typeParameter'),
        (n.parameter = 'parameter'),
        (n.variable = 'variable'),
        (n.property = 'property'),
        (n.enumMember = 'enumMember'),
        (n.event = 'event'),
        (n.function = 'function'),
        (n.method = 'method'),
        (n.macro = 'macro'),
        (n.keyword = 'keyword'),
        (n.modifier = 'modifier'),
        (n.comment = 'comment'),
        (n.string = 'string'),
        (n.number = 'number'),
        (n.regexp = 'regexp'),
        (n.operator = 'operator'),
        (n.decorator = 'decorator'),
        (n.label = 'label'));
    })(qu || (qu = {}));
    (function (n) {
      ((n.declaration = 'declaration'),
        (n.definition = 'definition'),
        (n.readonly = 'readonly'),
        (n.static = 'static'),
        (n.deprecated = 'deprecated'),
        (n.abstract = 'abstract'),
        (n.async = 'async'),
        (n.modification = 'modification'),
        (n.documentation = 'documentation'),
        (n.defaultLibrary = 'defaultLibrary'));
    })(Mu || (Mu = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return (
          b.objectLiteral(r) &&
          (r.resultId === void 0 || typeof r.resultId == 'string') &&
          Array.isArray(r.data) &&
          (r.data.length === 0 || typeof r.data[0] == 'number')
        );
      }
      n.is = e;
    })(Iu || (Iu = {}));
    (function (n) {
      function e(r, i) {
        return { range: r, text: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return i != null && Ne.is(i.range) && b.string(i.text);
      }
      n.is = t;
    })(Nu || (Nu = {}));
    (function (n) {
      function e(r, i, s) {
        return { range: r, variableName: i, caseSensitiveLookup: s };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          i != null &&
          Ne.is(i.range) &&
          b.boolean(i.caseSensitiveLookup) &&
          (b.string(i.variableName) || i.variableName === void 0)
        );
      }
      n.is = t;
    })(Fu || (Fu = {}));
    (function (n) {
      function e(r, i) {
        return { range: r, expression: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return i != null && Ne.is(i.range) && (b.string(i.expression) || i.expression === void 0);
      }
      n.is = t;
    })(ju || (ju = {}));
    (function (n) {
      function e(r, i) {
        return { frameId: r, stoppedLocation: i };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return b.defined(i) && Ne.is(r.stoppedLocation);
      }
      n.is = t;
    })(Lu || (Lu = {}));
    (function (n) {
      ((n.Type = 1), (n.Parameter = 2));
      function e(t) {
        return t === 1 || t === 2;
      }
      n.is = e;
    })(no || (no = {}));
    (function (n) {
      function e(r) {
        return { value: r };
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          b.objectLiteral(i) &&
          (i.tooltip === void 0 || b.string(i.tooltip) || ar.is(i.tooltip)) &&
          (i.location === void 0 || Vi.is(i.location)) &&
          (i.command === void 0 || Rr.is(i.command))
        );
      }
      n.is = t;
    })(ro || (ro = {}));
    (function (n) {
      function e(r, i, s) {
        let o = { position: r, label: i };
        return (s !== void 0 && (o.kind = s), o);
      }
      n.create = e;
      function t(r) {
        let i = r;
        return (
          (b.objectLiteral(i) &&
            Kt.is(i.position) &&
            (b.string(i.label) || b.typedArray(i.label, ro.is)) &&
            (i.kind === void 0 || no.is(i.kind)) &&
            i.textEdits === void 0) ||
          (b.typedArray(i.textEdits, un.is) &&
            (i.tooltip === void 0 || b.string(i.tooltip) || ar.is(i.tooltip)) &&
            (i.paddingLeft === void 0 || b.boolean(i.paddingLeft)) &&
            (i.paddingRight === void 0 || b.boolean(i.paddingRight)))
        );
      }
      n.is = t;
    })(Au || (Au = {}));
    (function (n) {
      function e(r) {
        return { kind: 'snippet', value: r };
      }
      n.createSnippet = e;
      function t(r) {
        let i = r;
        return b.objectLiteral(i) && i.kind === 'snippet' && b.string(i.value);
      }
      n.isSnippet = t;
    })(io || (io = {}));
    (function (n) {
      function e(t, r, i, s) {
        return { insertText: t, filterText: r, range: i, command: s };
      }
      n.create = e;
    })(ku || (ku = {}));
    (function (n) {
      function e(t) {
        return { items: t };
      }
      n.create = e;
    })($u || ($u = {}));
    (function (n) {
      ((n.Invoked = 1), (n.Automatic = 2));
    })(Hu || (Hu = {}));
    (function (n) {
      function e(t, r) {
        return { range: t, text: r };
      }
      n.create = e;
    })(Uu || (Uu = {}));
    (function (n) {
      function e(t, r) {
        return { triggerKind: t, selectedCompletionInfo: r };
      }
      n.create = e;
    })(Wu || (Wu = {}));
    (function (n) {
      function e(t) {
        let r = t;
        return b.objectLiteral(r) && Xs.is(r.uri) && b.string(r.name);
      }
      n.is = e;
    })(zu || (zu = {}));
    kb = [
      `
`,
      `\r
`,
      '\r',
    ];
    (function (n) {
      function e(s, o, a, u) {
        return new Bu(s, o, a, u);
      }
      n.create = e;
      function t(s) {
        let o = s;
        return !!(
          b.defined(o) &&
          b.string(o.uri) &&
          (b.undefined(o.languageId) || b.string(o.languageId)) &&
          b.uinteger(o.lineCount) &&
          b.func(o.getText) &&
          b.func(o.positionAt) &&
          b.func(o.offsetAt)
        );
      }
      n.is = t;
      function r(s, o) {
        let a = s.getText(),
          u = i(o, (f, h) => {
            let p = f.range.start.line - h.range.start.line;
            return p === 0 ? f.range.start.character - h.range.start.character : p;
          }),
          l = a.length;
        for (let f = u.length - 1; f >= 0; f--) {
          let h = u[f],
            p = s.offsetAt(h.range.start),
            g = s.offsetAt(h.range.end);
          if (g <= l) a = a.substring(0, p) + h.newText + a.substring(g, a.length);
          else throw new Error('Overlapping edit');
          l = p;
        }
        return a;
      }
      n.applyEdits = r;
      function i(s, o) {
        if (s.length <= 1) return s;
        let a = (s.length / 2) | 0,
          u = s.slice(0, a),
          l = s.slice(a);
        (i(u, o), i(l, o));
        let f = 0,
          h = 0,
          p = 0;
        for (; f < u.length && h < l.length;) o(u[f], l[h]) <= 0 ? (s[p++] = u[f++]) : (s[p++] = l[h++]);
        for (; f < u.length;) s[p++] = u[f++];
        for (; h < l.length;) s[p++] = l[h++];
        return s;
      }
    })(Ku || (Ku = {}));
    Bu = class {
      constructor(e, t, r, i) {
        ((this._uri = e),
          (this._languageId = t),
          (this._version = r),
          (this._content = i),
          (this._lineOffsets = void 0));
      }
      get uri() {
        return this._uri;
      }
      get languageId() {
        return this._languageId;
      }
      get version() {
        return this._version;
      }
      getText(e) {
        if (e) {
          let t = this.offsetAt(e.start),
            r = this.offsetAt(e.end);
          return this._content.substring(t, r);
        }
        return this._content;
      }
      update(e, t) {
        ((this._content = e.text), (this._version = t), (this._lineOffsets = void 0));
      }
      getLineOffsets() {
        if (this._lineOffsets === void 0) {
          let e = [],
            t = this._content,
            r = !0;
          for (let i = 0; i < t.length; i++) {
            r && (e.push(i), (r = !1));
            let s = t.charAt(i);
            ((r =
              s === '\r' ||
              s ===
                `
`),
              s === '\r' &&
                i + 1 < t.length &&
                t.charAt(i + 1) ===
                  `
` &&
                i++);
          }
          (r && t.length > 0 && e.push(t.length), (this._lineOffsets = e));
        }
        return this._lineOffsets;
      }
      positionAt(e) {
        e = Math.max(Math.min(e, this._content.length), 0);
        let t = this.getLineOffsets(),
          r = 0,
          i = t.length;
        if (i === 0) return Kt.create(0, e);
        for (; r < i;) {
          let o = Math.floor((r + i) / 2);
          t[o] > e ? (i = o) : (r = o + 1);
        }
        let s = r - 1;
        return Kt.create(s, e - t[s]);
      }
      offsetAt(e) {
        let t = this.getLineOffsets();
        if (e.line >= t.length) return this._content.length;
        if (e.line < 0) return 0;
        let r = t[e.line],
          i = e.line + 1 < t.length ? t[e.line + 1] : this._content.length;
        return Math.max(Math.min(r + e.character, i), r);
      }
      get lineCount() {
        return this.getLineOffsets().length;
      }
    };
    (function (n) {
      let e = Object.prototype.toString;
      function t(g) {
        return typeof g < 'u';
      }
      n.defined = t;
      function r(g) {
        return typeof g > 'u';
      }
      n.undefined = r;
      function i(g) {
        return g === !0 || g === !1;
      }
      n.boolean = i;
      function s(g) {
        return e.call(g) === '[object String]';
      }
      n.string = s;
      function o(g) {
        return e.call(g) === '[object Number]';
      }
      n.number = o;
      function a(g, _, y) {
        return e.call(g) === '[object Number]' && _ <= g && g <= y;
      }
      n.numberRange = a;
      function u(g) {
        return e.call(g) === '[object Number]' && -2147483648 <= g && g <= 2147483647;
      }
      n.integer = u;
      function l(g) {
        return e.call(g) === '[object Number]' && 0 <= g && g <= 2147483647;
      }
      n.uinteger = l;
      function f(g) {
        return e.call(g) === '[object Function]';
      }
      n.func = f;
      function h(g) {
        return g !== null && typeof g == 'object';
      }
      n.objectLiteral = h;
      function p(g, _) {
        return Array.isArray(g) && g.every(_);
      }
      n.typedArray = p;
    })(b || (b = {}));
  });
var Pe = O((dt) => {
  'use strict';
  Object.defineProperty(dt, '__esModule', { value: !0 });
  dt.CM =
    dt.ProtocolNotificationType =
    dt.ProtocolNotificationType0 =
    dt.ProtocolRequestType =
    dt.ProtocolRequestType0 =
    dt.RegistrationType =
    dt.MessageDirection =
      void 0;
  var ii = On(),
    vp;
  (function (n) {
    ((n.clientToServer = 'clientToServer'), (n.serverToClient = 'serverToClient'), (n.both = 'both'));
  })(vp || (dt.MessageDirection = vp = {}));
  var Vu = class {
    ____;
    method;
    constructor(e) {
      this.method = e;
    }
  };
  dt.RegistrationType = Vu;
  var Gu = class extends ii.RequestType0 {
    __;
    ___;
    ____;
    _pr;
    constructor(e) {
      super(e);
    }
  };
  dt.ProtocolRequestType0 = Gu;
  var Xu = class extends ii.RequestType {
    __;
    ___;
    ____;
    _pr;
    constructor(e) {
      super(e, ii.ParameterStructures.byName);
    }
  };
  dt.ProtocolRequestType = Xu;
  var Ju = class extends ii.NotificationType0 {
    ___;
    ____;
    constructor(e) {
      super(e);
    }
  };
  dt.ProtocolNotificationType0 = Ju;
  var Qu = class extends ii.NotificationType {
    ___;
    ____;
    constructor(e) {
      super(e, ii.ParameterStructures.byName);
    }
  };
  dt.ProtocolNotificationType = Qu;
  var Cp;
  (function (n) {
    function e(t, r) {
      return { client: t, server: r };
    }
    n.create = e;
  })(Cp || (dt.CM = Cp = {}));
});
var ao = O((Qt) => {
  'use strict';
  Object.defineProperty(Qt, '__esModule', { value: !0 });
  Qt.boolean = $b;
  Qt.string = bp;
  Qt.number = Hb;
  Qt.error = Ub;
  Qt.func = Wb;
  Qt.array = wp;
  Qt.stringArray = zb;
  Qt.typedArray = Kb;
  Qt.objectLiteral = Bb;
  function $b(n) {
    return n === !0 || n === !1;
  }
  function bp(n) {
    return typeof n == 'string' || n instanceof String;
  }
  function Hb(n) {
    return typeof n == 'number' || n instanceof Number;
  }
  function Ub(n) {
    return n instanceof Error;
  }
  function Wb(n) {
    return typeof n == 'function';
  }
  function wp(n) {
    return Array.isArray(n);
  }
  function zb(n) {
    return wp(n) && n.every((e) => bp(e));
  }
  function Kb(n, e) {
    return Array.isArray(n) && n.every(e);
  }
  function Bb(n) {
    return n !== null && typeof n == 'object';
  }
});
var Dp = O((co) => {
  'use strict';
  Object.defineProperty(co, '__esModule', { value: !0 });
  co.ImplementationRequest = void 0;
  var Yu = Pe(),
    Sp;
  (function (n) {
    ((n.method = 'textDocument/implementation'),
      (n.messageDirection = Yu.MessageDirection.clientToServer),
      (n.type = new Yu.ProtocolRequestType(n.method)),
      (n.capabilities = Yu.CM.create('textDocument.implementation', 'implementationProvider')));
  })(Sp || (co.ImplementationRequest = Sp = {}));
});
var Pp = O((uo) => {
  'use strict';
  Object.defineProperty(uo, '__esModule', { value: !0 });
  uo.TypeDefinitionRequest = void 0;
  var Zu = Pe(),
    Rp;
  (function (n) {
    ((n.method = 'textDocument/typeDefinition'),
      (n.messageDirection = Zu.MessageDirection.clientToServer),
      (n.type = new Zu.ProtocolRequestType(n.method)),
      (n.capabilities = Zu.CM.create('textDocument.typeDefinition', 'typeDefinitionProvider')));
  })(Rp || (uo.TypeDefinitionRequest = Rp = {}));
});
var Ep = O((oi) => {
  'use strict';
  Object.defineProperty(oi, '__esModule', { value: !0 });
  oi.DidChangeWorkspaceFoldersNotification = oi.WorkspaceFoldersRequest = void 0;
  var si = Pe(),
    Tp;
  (function (n) {
    ((n.method = 'workspace/workspaceFolders'),
      (n.messageDirection = si.MessageDirection.serverToClient),
      (n.type = new si.ProtocolRequestType0(n.method)),
      (n.capabilities = si.CM.create('workspace.workspaceFolders', 'workspace.workspaceFolders')));
  })(Tp || (oi.WorkspaceFoldersRequest = Tp = {}));
  var Op;
  (function (n) {
    ((n.method = 'workspace/didChangeWorkspaceFolders'),
      (n.messageDirection = si.MessageDirection.clientToServer),
      (n.type = new si.ProtocolNotificationType(n.method)),
      (n.capabilities = si.CM.create(void 0, 'workspace.workspaceFolders.changeNotifications')));
  })(Op || (oi.DidChangeWorkspaceFoldersNotification = Op = {}));
});
var qp = O((lo) => {
  'use strict';
  Object.defineProperty(lo, '__esModule', { value: !0 });
  lo.ConfigurationRequest = void 0;
  var el = Pe(),
    xp;
  (function (n) {
    ((n.method = 'workspace/configuration'),
      (n.messageDirection = el.MessageDirection.serverToClient),
      (n.type = new el.ProtocolRequestType(n.method)),
      (n.capabilities = el.CM.create('workspace.configuration', void 0)));
  })(xp || (lo.ConfigurationRequest = xp = {}));
});
var Np = O((ci) => {
  'use strict';
  Object.defineProperty(ci, '__esModule', { value: !0 });
  ci.ColorPresentationRequest = ci.DocumentColorRequest = void 0;
  var ai = Pe(),
    Mp;
  (function (n) {
    ((n.method = 'textDocument/documentColor'),
      (n.messageDirection = ai.MessageDirection.clientToServer),
      (n.type = new ai.ProtocolRequestType(n.method)),
      (n.capabilities = ai.CM.create('textDocument.colorProvider', 'colorProvider')));
  })(Mp || (ci.DocumentColorRequest = Mp = {}));
  var Ip;
  (function (n) {
    ((n.method = 'textDocument/colorPresentation'),
      (n.messageDirection = ai.MessageDirection.clientToServer),
      (n.type = new ai.ProtocolRequestType(n.method)),
      (n.capabilities = ai.CM.create('textDocument.colorProvider', 'colorProvider')));
  })(Ip || (ci.ColorPresentationRequest = Ip = {}));
});
var Lp = O((li) => {
  'use strict';
  Object.defineProperty(li, '__esModule', { value: !0 });
  li.FoldingRangeRefreshRequest = li.FoldingRangeRequest = void 0;
  var ui = Pe(),
    Fp;
  (function (n) {
    ((n.method = 'textDocument/foldingRange'),
      (n.messageDirection = ui.MessageDirection.clientToServer),
      (n.type = new ui.ProtocolRequestType(n.method)),
      (n.capabilities = ui.CM.create('textDocument.foldingRange', 'foldingRangeProvider')));
  })(Fp || (li.FoldingRangeRequest = Fp = {}));
  var jp;
  (function (n) {
    ((n.method = 'workspace/foldingRange/refresh'),
      (n.messageDirection = ui.MessageDirection.serverToClient),
      (n.type = new ui.ProtocolRequestType0(n.method)),
      (n.capabilities = ui.CM.create('workspace.foldingRange.refreshSupport', void 0)));
  })(jp || (li.FoldingRangeRefreshRequest = jp = {}));
});
var kp = O((fo) => {
  'use strict';
  Object.defineProperty(fo, '__esModule', { value: !0 });
  fo.DeclarationRequest = void 0;
  var tl = Pe(),
    Ap;
  (function (n) {
    ((n.method = 'textDocument/declaration'),
      (n.messageDirection = tl.MessageDirection.clientToServer),
      (n.type = new tl.ProtocolRequestType(n.method)),
      (n.capabilities = tl.CM.create('textDocument.declaration', 'declarationProvider')));
  })(Ap || (fo.DeclarationRequest = Ap = {}));
});
var Hp = O((ho) => {
  'use strict';
  Object.defineProperty(ho, '__esModule', { value: !0 });
  ho.SelectionRangeRequest = void 0;
  var nl = Pe(),
    $p;
  (function (n) {
    ((n.method = 'textDocument/selectionRange'),
      (n.messageDirection = nl.MessageDirection.clientToServer),
      (n.type = new nl.ProtocolRequestType(n.method)),
      (n.capabilities = nl.CM.create('textDocument.selectionRange', 'selectionRangeProvider')));
  })($p || (ho.SelectionRangeRequest = $p = {}));
});
var Kp = O((cr) => {
  'use strict';
  Object.defineProperty(cr, '__esModule', { value: !0 });
  cr.WorkDoneProgressCancelNotification = cr.WorkDoneProgressCreateRequest = cr.WorkDoneProgress = void 0;
  var Vb = On(),
    Zi = Pe(),
    Up;
  (function (n) {
    n.type = new Vb.ProgressType();
    function e(t) {
      return t === n.type;
    }
    n.is = e;
  })(Up || (cr.WorkDoneProgress = Up = {}));
  var Wp;
  (function (n) {
    ((n.method = 'window/workDoneProgress/create'),
      (n.messageDirection = Zi.MessageDirection.serverToClient),
      (n.type = new Zi.ProtocolRequestType(n.method)),
      (n.capabilities = Zi.CM.create('window.workDoneProgress', void 0)));
  })(Wp || (cr.WorkDoneProgressCreateRequest = Wp = {}));
  var zp;
  (function (n) {
    ((n.method = 'window/workDoneProgress/cancel'),
      (n.messageDirection = Zi.MessageDirection.clientToServer),
      (n.type = new Zi.ProtocolNotificationType(n.method)));
  })(zp || (cr.WorkDoneProgressCancelNotification = zp = {}));
});
var Xp = O((ur) => {
  'use strict';
  Object.defineProperty(ur, '__esModule', { value: !0 });
  ur.CallHierarchyOutgoingCallsRequest = ur.CallHierarchyIncomingCallsRequest = ur.CallHierarchyPrepareRequest = void 0;
  var xn = Pe(),
    Bp;
  (function (n) {
    ((n.method = 'textDocument/prepareCallHierarchy'),
      (n.messageDirection = xn.MessageDirection.clientToServer),
      (n.type = new xn.ProtocolRequestType(n.method)),
      (n.capabilities = xn.CM.create('textDocument.callHierarchy', 'callHierarchyProvider')));
  })(Bp || (ur.CallHierarchyPrepareRequest = Bp = {}));
  var Vp;
  (function (n) {
    ((n.method = 'callHierarchy/incomingCalls'),
      (n.messageDirection = xn.MessageDirection.clientToServer),
      (n.type = new xn.ProtocolRequestType(n.method)),
      (n.capabilities = xn.CM.create('textDocument.callHierarchy', 'callHierarchyProvider')));
  })(Vp || (ur.CallHierarchyIncomingCallsRequest = Vp = {}));
  var Gp;
  (function (n) {
    ((n.method = 'callHierarchy/outgoingCalls'),
      (n.messageDirection = xn.MessageDirection.clientToServer),
      (n.type = new xn.ProtocolRequestType(n.method)),
      (n.capabilities = xn.CM.create('textDocument.callHierarchy', 'callHierarchyProvider')));
  })(Gp || (ur.CallHierarchyOutgoingCallsRequest = Gp = {}));
});
var tg = O((bt) => {
  'use strict';
  Object.defineProperty(bt, '__esModule', { value: !0 });
  bt.SemanticTokensRefreshRequest =
    bt.SemanticTokensRangeRequest =
    bt.SemanticTokensDeltaRequest =
    bt.SemanticTokensRequest =
    bt.SemanticTokensRegistrationType =
    bt.TokenFormat =
      void 0;
  var Mt = Pe(),
    Jp;
  (function (n) {
    n.Relative = 'relative';
  })(Jp || (bt.TokenFormat = Jp = {}));
  var es;
  (function (n) {
    ((n.method = 'textDocument/semanticTokens'), (n.type = new Mt.RegistrationType(n.method)));
  })(es || (bt.SemanticTokensRegistrationType = es = {}));
  var Qp;
  (function (n) {
    ((n.method = 'textDocument/semanticTokens/full'),
      (n.messageDirection = Mt.MessageDirection.clientToServer),
      (n.type = new Mt.ProtocolRequestType(n.method)),
      (n.registrationMethod = es.method),
      (n.capabilities = Mt.CM.create('textDocument.semanticTokens', 'semanticTokensProvider')));
  })(Qp || (bt.SemanticTokensRequest = Qp = {}));
  var Yp;
  (function (n) {
    ((n.method = 'textDocument/semanticTokens/full/delta'),
      (n.messageDirection = Mt.MessageDirection.clientToServer),
      (n.type = new Mt.ProtocolRequestType(n.method)),
      (n.registrationMethod = es.method),
      (n.capabilities = Mt.CM.create(
        'textDocument.semanticTokens.requests.full.delta',
        'semanticTokensProvider.full.delta',
      )));
  })(Yp || (bt.SemanticTokensDeltaRequest = Yp = {}));
  var Zp;
  (function (n) {
    ((n.method = 'textDocument/semanticTokens/range'),
      (n.messageDirection = Mt.MessageDirection.clientToServer),
      (n.type = new Mt.ProtocolRequestType(n.method)),
      (n.registrationMethod = es.method),
      (n.capabilities = Mt.CM.create('textDocument.semanticTokens.requests.range', 'semanticTokensProvider.range')));
  })(Zp || (bt.SemanticTokensRangeRequest = Zp = {}));
  var eg;
  (function (n) {
    ((n.method = 'workspace/semanticTokens/refresh'),
      (n.messageDirection = Mt.MessageDirection.serverToClient),
      (n.type = new Mt.ProtocolRequestType0(n.method)),
      (n.capabilities = Mt.CM.create('workspace.semanticTokens.refreshSupport', void 0)));
  })(eg || (bt.SemanticTokensRefreshRequest = eg = {}));
});
var rg = O((po) => {
  'use strict';
  Object.defineProperty(po, '__esModule', { value: !0 });
  po.ShowDocumentRequest = void 0;
  var rl = Pe(),
    ng;
  (function (n) {
    ((n.method = 'window/showDocument'),
      (n.messageDirection = rl.MessageDirection.serverToClient),
      (n.type = new rl.ProtocolRequestType(n.method)),
      (n.capabilities = rl.CM.create('window.showDocument.support', void 0)));
  })(ng || (po.ShowDocumentRequest = ng = {}));
});
var sg = O((go) => {
  'use strict';
  Object.defineProperty(go, '__esModule', { value: !0 });
  go.LinkedEditingRangeRequest = void 0;
  var il = Pe(),
    ig;
  (function (n) {
    ((n.method = 'textDocument/linkedEditingRange'),
      (n.messageDirection = il.MessageDirection.clientToServer),
      (n.type = new il.ProtocolRequestType(n.method)),
      (n.capabilities = il.CM.create('textDocument.linkedEditingRange', 'linkedEditingRangeProvider')));
  })(ig || (go.LinkedEditingRangeRequest = ig = {}));
});
var hg = O((ft) => {
  'use strict';
  Object.defineProperty(ft, '__esModule', { value: !0 });
  ft.WillDeleteFilesRequest =
    ft.DidDeleteFilesNotification =
    ft.DidRenameFilesNotification =
    ft.WillRenameFilesRequest =
    ft.DidCreateFilesNotification =
    ft.WillCreateFilesRequest =
    ft.FileOperationPatternKind =
      void 0;
  var Xe = Pe(),
    og;
  (function (n) {
    ((n.file = 'file'), (n.folder = 'folder'));
  })(og || (ft.FileOperationPatternKind = og = {}));
  var ag;
  (function (n) {
    ((n.method = 'workspace/willCreateFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolRequestType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.willCreate', 'workspace.fileOperations.willCreate')));
  })(ag || (ft.WillCreateFilesRequest = ag = {}));
  var cg;
  (function (n) {
    ((n.method = 'workspace/didCreateFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolNotificationType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.didCreate', 'workspace.fileOperations.didCreate')));
  })(cg || (ft.DidCreateFilesNotification = cg = {}));
  var ug;
  (function (n) {
    ((n.method = 'workspace/willRenameFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolRequestType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.willRename', 'workspace.fileOperations.willRename')));
  })(ug || (ft.WillRenameFilesRequest = ug = {}));
  var lg;
  (function (n) {
    ((n.method = 'workspace/didRenameFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolNotificationType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.didRename', 'workspace.fileOperations.didRename')));
  })(lg || (ft.DidRenameFilesNotification = lg = {}));
  var dg;
  (function (n) {
    ((n.method = 'workspace/didDeleteFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolNotificationType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.didDelete', 'workspace.fileOperations.didDelete')));
  })(dg || (ft.DidDeleteFilesNotification = dg = {}));
  var fg;
  (function (n) {
    ((n.method = 'workspace/willDeleteFiles'),
      (n.messageDirection = Xe.MessageDirection.clientToServer),
      (n.type = new Xe.ProtocolRequestType(n.method)),
      (n.capabilities = Xe.CM.create('workspace.fileOperations.willDelete', 'workspace.fileOperations.willDelete')));
  })(fg || (ft.WillDeleteFilesRequest = fg = {}));
});
var yg = O((lr) => {
  'use strict';
  Object.defineProperty(lr, '__esModule', { value: !0 });
  lr.MonikerRequest = lr.MonikerKind = lr.UniquenessLevel = void 0;
  var sl = Pe(),
    pg;
  (function (n) {
    ((n.document = 'document'),
      (n.project = 'project'),
      (n.group = 'group'),
      (n.scheme = 'scheme'),
      (n.global = 'global'));
  })(pg || (lr.UniquenessLevel = pg = {}));
  var gg;
  (function (n) {
    ((n.$import = 'import'), (n.$export = 'export'), (n.local = 'local'));
  })(gg || (lr.MonikerKind = gg = {}));
  var mg;
  (function (n) {
    ((n.method = 'textDocument/moniker'),
      (n.messageDirection = sl.MessageDirection.clientToServer),
      (n.type = new sl.ProtocolRequestType(n.method)),
      (n.capabilities = sl.CM.create('textDocument.moniker', 'monikerProvider')));
  })(mg || (lr.MonikerRequest = mg = {}));
});
var bg = O((dr) => {
  'use strict';
  Object.defineProperty(dr, '__esModule', { value: !0 });
  dr.TypeHierarchySubtypesRequest = dr.TypeHierarchySupertypesRequest = dr.TypeHierarchyPrepareRequest = void 0;
  var Pr = Pe(),
    _g;
  (function (n) {
    ((n.method = 'textDocument/prepareTypeHierarchy'),
      (n.messageDirection = Pr.MessageDirection.clientToServer),
      (n.type = new Pr.ProtocolRequestType(n.method)),
      (n.capabilities = Pr.CM.create('textDocument.typeHierarchy', 'typeHierarchyProvider')));
  })(_g || (dr.TypeHierarchyPrepareRequest = _g = {}));
  var vg;
  (function (n) {
    ((n.method = 'typeHierarchy/supertypes'),
      (n.messageDirection = Pr.MessageDirection.clientToServer),
      (n.type = new Pr.ProtocolRequestType(n.method)));
  })(vg || (dr.TypeHierarchySupertypesRequest = vg = {}));
  var Cg;
  (function (n) {
    ((n.method = 'typeHierarchy/subtypes'),
      (n.messageDirection = Pr.MessageDirection.clientToServer),
      (n.type = new Pr.ProtocolRequestType(n.method)));
  })(Cg || (dr.TypeHierarchySubtypesRequest = Cg = {}));
});
var Dg = O((fi) => {
  'use strict';
  Object.defineProperty(fi, '__esModule', { value: !0 });
  fi.InlineValueRefreshRequest = fi.InlineValueRequest = void 0;
  var di = Pe(),
    wg;
  (function (n) {
    ((n.method = 'textDocument/inlineValue'),
      (n.messageDirection = di.MessageDirection.clientToServer),
      (n.type = new di.ProtocolRequestType(n.method)),
      (n.capabilities = di.CM.create('textDocument.inlineValue', 'inlineValueProvider')));
  })(wg || (fi.InlineValueRequest = wg = {}));
  var Sg;
  (function (n) {
    ((n.method = 'workspace/inlineValue/refresh'),
      (n.messageDirection = di.MessageDirection.serverToClient),
      (n.type = new di.ProtocolRequestType0(n.method)),
      (n.capabilities = di.CM.create('workspace.inlineValue.refreshSupport', void 0)));
  })(Sg || (fi.InlineValueRefreshRequest = Sg = {}));
});
var Og = O((fr) => {
  'use strict';
  Object.defineProperty(fr, '__esModule', { value: !0 });
  fr.InlayHintRefreshRequest = fr.InlayHintResolveRequest = fr.InlayHintRequest = void 0;
  var qn = Pe(),
    Rg;
  (function (n) {
    ((n.method = 'textDocument/inlayHint'),
      (n.messageDirection = qn.MessageDirection.clientToServer),
      (n.type = new qn.ProtocolRequestType(n.method)),
      (n.capabilities = qn.CM.create('textDocument.inlayHint', 'inlayHintProvider')));
  })(Rg || (fr.InlayHintRequest = Rg = {}));
  var Pg;
  (function (n) {
    ((n.method = 'inlayHint/resolve'),
      (n.messageDirection = qn.MessageDirection.clientToServer),
      (n.type = new qn.ProtocolRequestType(n.method)),
      (n.capabilities = qn.CM.create('textDocument.inlayHint.resolveSupport', 'inlayHintProvider.resolveProvider')));
  })(Pg || (fr.InlayHintResolveRequest = Pg = {}));
  var Tg;
  (function (n) {
    ((n.method = 'workspace/inlayHint/refresh'),
      (n.messageDirection = qn.MessageDirection.serverToClient),
      (n.type = new qn.ProtocolRequestType0(n.method)),
      (n.capabilities = qn.CM.create('workspace.inlayHint.refreshSupport', void 0)));
  })(Tg || (fr.InlayHintRefreshRequest = Tg = {}));
});
var Fg = O((Je) => {
  'use strict';
  var Gb =
      (Je && Je.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Xb =
      (Je && Je.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Jb =
      (Je && Je.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Gb(t, e, r[i]);
          return (Xb(t, e), t);
        };
      })();
  Object.defineProperty(Je, '__esModule', { value: !0 });
  Je.DiagnosticRefreshRequest =
    Je.WorkspaceDiagnosticRequest =
    Je.DocumentDiagnosticRequest =
    Je.DocumentDiagnosticReportKind =
    Je.DiagnosticServerCancellationData =
      void 0;
  var Ng = On(),
    Qb = Jb(ao()),
    Mn = Pe(),
    Eg;
  (function (n) {
    function e(t) {
      let r = t;
      return r && Qb.boolean(r.retriggerRequest);
    }
    n.is = e;
  })(Eg || (Je.DiagnosticServerCancellationData = Eg = {}));
  var xg;
  (function (n) {
    ((n.Full = 'full'), (n.Unchanged = 'unchanged'));
  })(xg || (Je.DocumentDiagnosticReportKind = xg = {}));
  var qg;
  (function (n) {
    ((n.method = 'textDocument/diagnostic'),
      (n.messageDirection = Mn.MessageDirection.clientToServer),
      (n.type = new Mn.ProtocolRequestType(n.method)),
      (n.partialResult = new Ng.ProgressType()),
      (n.capabilities = Mn.CM.create('textDocument.diagnostic', 'diagnosticProvider')));
  })(qg || (Je.DocumentDiagnosticRequest = qg = {}));
  var Mg;
  (function (n) {
    ((n.method = 'workspace/diagnostic'),
      (n.messageDirection = Mn.MessageDirection.clientToServer),
      (n.type = new Mn.ProtocolRequestType(n.method)),
      (n.partialResult = new Ng.ProgressType()),
      (n.capabilities = Mn.CM.create('workspace.diagnostics', 'diagnosticProvider.workspaceDiagnostics')));
  })(Mg || (Je.WorkspaceDiagnosticRequest = Mg = {}));
  var Ig;
  (function (n) {
    ((n.method = 'workspace/diagnostic/refresh'),
      (n.messageDirection = Mn.MessageDirection.serverToClient),
      (n.type = new Mn.ProtocolRequestType0(n.method)),
      (n.capabilities = Mn.CM.create('workspace.diagnostics.refreshSupport', void 0)));
  })(Ig || (Je.DiagnosticRefreshRequest = Ig = {}));
});
var Ug = O((fe) => {
  'use strict';
  var Yb =
      (fe && fe.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Zb =
      (fe && fe.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    ew =
      (fe && fe.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Yb(t, e, r[i]);
          return (Zb(t, e), t);
        };
      })();
  Object.defineProperty(fe, '__esModule', { value: !0 });
  fe.DidCloseNotebookDocumentNotification =
    fe.DidSaveNotebookDocumentNotification =
    fe.DidChangeNotebookDocumentNotification =
    fe.NotebookCellArrayChange =
    fe.DidOpenNotebookDocumentNotification =
    fe.NotebookDocumentSyncRegistrationType =
    fe.NotebookDocument =
    fe.NotebookCell =
    fe.ExecutionSummary =
    fe.NotebookCellKind =
      void 0;
  var ts = (oo(), ki(so)),
    Yt = ew(ao()),
    ln = Pe(),
    ol;
  (function (n) {
    ((n.Markup = 1), (n.Code = 2));
    function e(t) {
      return t === 1 || t === 2;
    }
    n.is = e;
  })(ol || (fe.NotebookCellKind = ol = {}));
  var al;
  (function (n) {
    function e(i, s) {
      let o = { executionOrder: i };
      return ((s === !0 || s === !1) && (o.success = s), o);
    }
    n.create = e;
    function t(i) {
      let s = i;
      return Yt.objectLiteral(s) && ts.uinteger.is(s.executionOrder) && (s.success === void 0 || Yt.boolean(s.success));
    }
    n.is = t;
    function r(i, s) {
      return i === s
        ? !0
        : i == null || s === null || s === void 0
          ? !1
          : i.executionOrder === s.executionOrder && i.success === s.success;
    }
    n.equals = r;
  })(al || (fe.ExecutionSummary = al = {}));
  var mo;
  (function (n) {
    function e(s, o) {
      return { kind: s, document: o };
    }
    n.create = e;
    function t(s) {
      let o = s;
      return (
        Yt.objectLiteral(o) &&
        ol.is(o.kind) &&
        ts.DocumentUri.is(o.document) &&
        (o.metadata === void 0 || Yt.objectLiteral(o.metadata))
      );
    }
    n.is = t;
    function r(s, o) {
      let a = new Set();
      return (
        s.document !== o.document && a.add('document'),
        s.kind !== o.kind && a.add('kind'),
        s.executionSummary !== o.executionSummary && a.add('executionSummary'),
        (s.metadata !== void 0 || o.metadata !== void 0) && !i(s.metadata, o.metadata) && a.add('metadata'),
        (s.executionSummary !== void 0 || o.executionSummary !== void 0) &&
          !al.equals(s.executionSummary, o.executionSummary) &&
          a.add('executionSummary'),
        a
      );
    }
    n.diff = r;
    function i(s, o) {
      if (s === o) return !0;
      if (s == null || o === null || o === void 0 || typeof s != typeof o || typeof s != 'object') return !1;
      let a = Array.isArray(s),
        u = Array.isArray(o);
      if (a !== u) return !1;
      if (a && u) {
        if (s.length !== o.length) return !1;
        for (let l = 0; l < s.length; l++) if (!i(s[l], o[l])) return !1;
      }
      if (Yt.objectLiteral(s) && Yt.objectLiteral(o)) {
        let l = Object.keys(s),
          f = Object.keys(o);
        if (l.length !== f.length || (l.sort(), f.sort(), !i(l, f))) return !1;
        for (let h = 0; h < l.length; h++) {
          let p = l[h];
          if (!i(s[p], o[p])) return !1;
        }
      }
      return !0;
    }
  })(mo || (fe.NotebookCell = mo = {}));
  var jg;
  (function (n) {
    function e(r, i, s, o) {
      return { uri: r, notebookType: i, version: s, cells: o };
    }
    n.create = e;
    function t(r) {
      let i = r;
      return Yt.objectLiteral(i) && Yt.string(i.uri) && ts.integer.is(i.version) && Yt.typedArray(i.cells, mo.is);
    }
    n.is = t;
  })(jg || (fe.NotebookDocument = jg = {}));
  var hi;
  (function (n) {
    ((n.method = 'notebookDocument/sync'),
      (n.messageDirection = ln.MessageDirection.clientToServer),
      (n.type = new ln.RegistrationType(n.method)));
  })(hi || (fe.NotebookDocumentSyncRegistrationType = hi = {}));
  var Lg;
  (function (n) {
    ((n.method = 'notebookDocument/didOpen'),
      (n.messageDirection = ln.MessageDirection.clientToServer),
      (n.type = new ln.ProtocolNotificationType(n.method)),
      (n.registrationMethod = hi.method));
  })(Lg || (fe.DidOpenNotebookDocumentNotification = Lg = {}));
  var Ag;
  (function (n) {
    function e(r) {
      let i = r;
      return (
        Yt.objectLiteral(i) &&
        ts.uinteger.is(i.start) &&
        ts.uinteger.is(i.deleteCount) &&
        (i.cells === void 0 || Yt.typedArray(i.cells, mo.is))
      );
    }
    n.is = e;
    function t(r, i, s) {
      let o = { start: r, deleteCount: i };
      return (s !== void 0 && (o.cells = s), o);
    }
    n.create = t;
  })(Ag || (fe.NotebookCellArrayChange = Ag = {}));
  var kg;
  (function (n) {
    ((n.method = 'notebookDocument/didChange'),
      (n.messageDirection = ln.MessageDirection.clientToServer),
      (n.type = new ln.ProtocolNotificationType(n.method)),
      (n.registrationMethod = hi.method));
  })(kg || (fe.DidChangeNotebookDocumentNotification = kg = {}));
  var $g;
  (function (n) {
    ((n.method = 'notebookDocument/didSave'),
      (n.messageDirection = ln.MessageDirection.clientToServer),
      (n.type = new ln.ProtocolNotificationType(n.method)),
      (n.registrationMethod = hi.method));
  })($g || (fe.DidSaveNotebookDocumentNotification = $g = {}));
  var Hg;
  (function (n) {
    ((n.method = 'notebookDocument/didClose'),
      (n.messageDirection = ln.MessageDirection.clientToServer),
      (n.type = new ln.ProtocolNotificationType(n.method)),
      (n.registrationMethod = hi.method));
  })(Hg || (fe.DidCloseNotebookDocumentNotification = Hg = {}));
});
var zg = O((yo) => {
  'use strict';
  Object.defineProperty(yo, '__esModule', { value: !0 });
  yo.InlineCompletionRequest = void 0;
  var cl = Pe(),
    Wg;
  (function (n) {
    ((n.method = 'textDocument/inlineCompletion'),
      (n.messageDirection = cl.MessageDirection.clientToServer),
      (n.type = new cl.ProtocolRequestType(n.method)),
      (n.capabilities = cl.CM.create('textDocument.inlineCompletion', 'inlineCompletionProvider')));
  })(Wg || (yo.InlineCompletionRequest = Wg = {}));
});
var Vg = O((pi) => {
  'use strict';
  Object.defineProperty(pi, '__esModule', { value: !0 });
  pi.TextDocumentContentRefreshRequest = pi.TextDocumentContentRequest = void 0;
  var ns = Pe(),
    Kg;
  (function (n) {
    ((n.method = 'workspace/textDocumentContent'),
      (n.messageDirection = ns.MessageDirection.clientToServer),
      (n.type = new ns.ProtocolRequestType(n.method)),
      (n.capabilities = ns.CM.create('workspace.textDocumentContent', 'workspace.textDocumentContent')));
  })(Kg || (pi.TextDocumentContentRequest = Kg = {}));
  var Bg;
  (function (n) {
    ((n.method = 'workspace/textDocumentContent/refresh'),
      (n.messageDirection = ns.MessageDirection.serverToClient),
      (n.type = new ns.ProtocolRequestType(n.method)));
  })(Bg || (pi.TextDocumentContentRefreshRequest = Bg = {}));
});
var ay = O((m) => {
  'use strict';
  var tw =
      (m && m.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    nw =
      (m && m.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    rw =
      (m && m.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && tw(t, e, r[i]);
          return (nw(t, e), t);
        };
      })();
  Object.defineProperty(m, '__esModule', { value: !0 });
  m.CodeActionRequest =
    m.DocumentSymbolRequest =
    m.DocumentHighlightRequest =
    m.ReferencesRequest =
    m.DefinitionRequest =
    m.SignatureHelpRequest =
    m.SignatureHelpTriggerKind =
    m.HoverRequest =
    m.CompletionResolveRequest =
    m.CompletionRequest =
    m.CompletionTriggerKind =
    m.PublishDiagnosticsNotification =
    m.WatchKind =
    m.GlobPattern =
    m.RelativePattern =
    m.FileChangeType =
    m.DidChangeWatchedFilesNotification =
    m.WillSaveTextDocumentWaitUntilRequest =
    m.WillSaveTextDocumentNotification =
    m.TextDocumentSaveReason =
    m.DidSaveTextDocumentNotification =
    m.DidCloseTextDocumentNotification =
    m.DidChangeTextDocumentNotification =
    m.TextDocumentContentChangeEvent =
    m.DidOpenTextDocumentNotification =
    m.TextDocumentSyncKind =
    m.TelemetryEventNotification =
    m.LogMessageNotification =
    m.ShowMessageRequest =
    m.ShowMessageNotification =
    m.MessageType =
    m.DidChangeConfigurationNotification =
    m.ExitNotification =
    m.ShutdownRequest =
    m.InitializedNotification =
    m.InitializeErrorCodes =
    m.InitializeRequest =
    m.WorkDoneProgressOptions =
    m.TextDocumentRegistrationOptions =
    m.StaticRegistrationOptions =
    m.PositionEncodingKind =
    m.RegularExpressionEngineKind =
    m.FailureHandlingKind =
    m.ResourceOperationKind =
    m.UnregistrationRequest =
    m.RegistrationRequest =
    m.DocumentSelector =
    m.NotebookCellTextDocumentFilter =
    m.NotebookDocumentFilter =
    m.TextDocumentFilter =
      void 0;
  m.UniquenessLevel =
    m.WillDeleteFilesRequest =
    m.DidDeleteFilesNotification =
    m.WillRenameFilesRequest =
    m.DidRenameFilesNotification =
    m.WillCreateFilesRequest =
    m.DidCreateFilesNotification =
    m.FileOperationPatternKind =
    m.LinkedEditingRangeRequest =
    m.ShowDocumentRequest =
    m.SemanticTokensRegistrationType =
    m.SemanticTokensRefreshRequest =
    m.SemanticTokensRangeRequest =
    m.SemanticTokensDeltaRequest =
    m.SemanticTokensRequest =
    m.TokenFormat =
    m.CallHierarchyPrepareRequest =
    m.CallHierarchyOutgoingCallsRequest =
    m.CallHierarchyIncomingCallsRequest =
    m.WorkDoneProgressCancelNotification =
    m.WorkDoneProgressCreateRequest =
    m.WorkDoneProgress =
    m.SelectionRangeRequest =
    m.DeclarationRequest =
    m.FoldingRangeRefreshRequest =
    m.FoldingRangeRequest =
    m.ColorPresentationRequest =
    m.DocumentColorRequest =
    m.ConfigurationRequest =
    m.DidChangeWorkspaceFoldersNotification =
    m.WorkspaceFoldersRequest =
    m.TypeDefinitionRequest =
    m.ImplementationRequest =
    m.ApplyWorkspaceEditRequest =
    m.ExecuteCommandRequest =
    m.PrepareRenameRequest =
    m.RenameRequest =
    m.PrepareSupportDefaultBehavior =
    m.DocumentOnTypeFormattingRequest =
    m.DocumentRangesFormattingRequest =
    m.DocumentRangeFormattingRequest =
    m.DocumentFormattingRequest =
    m.DocumentLinkResolveRequest =
    m.DocumentLinkRequest =
    m.CodeLensRefreshRequest =
    m.CodeLensResolveRequest =
    m.CodeLensRequest =
    m.WorkspaceSymbolResolveRequest =
    m.WorkspaceSymbolRequest =
    m.CodeActionResolveRequest =
      void 0;
  m.TextDocumentContentRefreshRequest =
    m.TextDocumentContentRequest =
    m.InlineCompletionRequest =
    m.DidCloseNotebookDocumentNotification =
    m.DidSaveNotebookDocumentNotification =
    m.DidChangeNotebookDocumentNotification =
    m.NotebookCellArrayChange =
    m.DidOpenNotebookDocumentNotification =
    m.NotebookDocumentSyncRegistrationType =
    m.NotebookDocument =
    m.NotebookCell =
    m.ExecutionSummary =
    m.NotebookCellKind =
    m.DiagnosticRefreshRequest =
    m.WorkspaceDiagnosticRequest =
    m.DocumentDiagnosticRequest =
    m.DocumentDiagnosticReportKind =
    m.DiagnosticServerCancellationData =
    m.InlayHintRefreshRequest =
    m.InlayHintResolveRequest =
    m.InlayHintRequest =
    m.InlineValueRefreshRequest =
    m.InlineValueRequest =
    m.TypeHierarchySupertypesRequest =
    m.TypeHierarchySubtypesRequest =
    m.TypeHierarchyPrepareRequest =
    m.MonikerRequest =
    m.MonikerKind =
      void 0;
  var x = Pe(),
    Gg = (oo(), ki(so)),
    Qe = rw(ao()),
    iw = Dp();
  Object.defineProperty(m, 'ImplementationRequest', {
    enumerable: !0,
    get: function () {
      return iw.ImplementationRequest;
    },
  });
  var sw = Pp();
  Object.defineProperty(m, 'TypeDefinitionRequest', {
    enumerable: !0,
    get: function () {
      return sw.TypeDefinitionRequest;
    },
  });
  var ny = Ep();
  Object.defineProperty(m, 'WorkspaceFoldersRequest', {
    enumerable: !0,
    get: function () {
      return ny.WorkspaceFoldersRequest;
    },
  });
  Object.defineProperty(m, 'DidChangeWorkspaceFoldersNotification', {
    enumerable: !0,
    get: function () {
      return ny.DidChangeWorkspaceFoldersNotification;
    },
  });
  var ow = qp();
  Object.defineProperty(m, 'ConfigurationRequest', {
    enumerable: !0,
    get: function () {
      return ow.ConfigurationRequest;
    },
  });
  var ry = Np();
  Object.defineProperty(m, 'DocumentColorRequest', {
    enumerable: !0,
    get: function () {
      return ry.DocumentColorRequest;
    },
  });
  Object.defineProperty(m, 'ColorPresentationRequest', {
    enumerable: !0,
    get: function () {
      return ry.ColorPresentationRequest;
    },
  });
  var iy = Lp();
  Object.defineProperty(m, 'FoldingRangeRequest', {
    enumerable: !0,
    get: function () {
      return iy.FoldingRangeRequest;
    },
  });
  Object.defineProperty(m, 'FoldingRangeRefreshRequest', {
    enumerable: !0,
    get: function () {
      return iy.FoldingRangeRefreshRequest;
    },
  });
  var aw = kp();
  Object.defineProperty(m, 'DeclarationRequest', {
    enumerable: !0,
    get: function () {
      return aw.DeclarationRequest;
    },
  });
  var cw = Hp();
  Object.defineProperty(m, 'SelectionRangeRequest', {
    enumerable: !0,
    get: function () {
      return cw.SelectionRangeRequest;
    },
  });
  var gl = Kp();
  Object.defineProperty(m, 'WorkDoneProgress', {
    enumerable: !0,
    get: function () {
      return gl.WorkDoneProgress;
    },
  });
  Object.defineProperty(m, 'WorkDoneProgressCreateRequest', {
    enumerable: !0,
    get: function () {
      return gl.WorkDoneProgressCreateRequest;
    },
  });
  Object.defineProperty(m, 'WorkDoneProgressCancelNotification', {
    enumerable: !0,
    get: function () {
      return gl.WorkDoneProgressCancelNotification;
    },
  });
  var ml = Xp();
  Object.defineProperty(m, 'CallHierarchyIncomingCallsRequest', {
    enumerable: !0,
    get: function () {
      return ml.CallHierarchyIncomingCallsRequest;
    },
  });
  Object.defineProperty(m, 'CallHierarchyOutgoingCallsRequest', {
    enumerable: !0,
    get: function () {
      return ml.CallHierarchyOutgoingCallsRequest;
    },
  });
  Object.defineProperty(m, 'CallHierarchyPrepareRequest', {
    enumerable: !0,
    get: function () {
      return ml.CallHierarchyPrepareRequest;
    },
  });
  var gi = tg();
  Object.defineProperty(m, 'TokenFormat', {
    enumerable: !0,
    get: function () {
      return gi.TokenFormat;
    },
  });
  Object.defineProperty(m, 'SemanticTokensRequest', {
    enumerable: !0,
    get: function () {
      return gi.SemanticTokensRequest;
    },
  });
  Object.defineProperty(m, 'SemanticTokensDeltaRequest', {
    enumerable: !0,
    get: function () {
      return gi.SemanticTokensDeltaRequest;
    },
  });
  Object.defineProperty(m, 'SemanticTokensRangeRequest', {
    enumerable: !0,
    get: function () {
      return gi.SemanticTokensRangeRequest;
    },
  });
  Object.defineProperty(m, 'SemanticTokensRefreshRequest', {
    enumerable: !0,
    get: function () {
      return gi.SemanticTokensRefreshRequest;
    },
  });
  Object.defineProperty(m, 'SemanticTokensRegistrationType', {
    enumerable: !0,
    get: function () {
      return gi.SemanticTokensRegistrationType;
    },
  });
  var uw = rg();
  Object.defineProperty(m, 'ShowDocumentRequest', {
    enumerable: !0,
    get: function () {
      return uw.ShowDocumentRequest;
    },
  });
  var lw = sg();
  Object.defineProperty(m, 'LinkedEditingRangeRequest', {
    enumerable: !0,
    get: function () {
      return lw.LinkedEditingRangeRequest;
    },
  });
  var Tr = hg();
  Object.defineProperty(m, 'FileOperationPatternKind', {
    enumerable: !0,
    get: function () {
      return Tr.FileOperationPatternKind;
    },
  });
  Object.defineProperty(m, 'DidCreateFilesNotification', {
    enumerable: !0,
    get: function () {
      return Tr.DidCreateFilesNotification;
    },
  });
  Object.defineProperty(m, 'WillCreateFilesRequest', {
    enumerable: !0,
    get: function () {
      return Tr.WillCreateFilesRequest;
    },
  });
  Object.defineProperty(m, 'DidRenameFilesNotification', {
    enumerable: !0,
    get: function () {
      return Tr.DidRenameFilesNotification;
    },
  });
  Object.defineProperty(m, 'WillRenameFilesRequest', {
    enumerable: !0,
    get: function () {
      return Tr.WillRenameFilesRequest;
    },
  });
  Object.defineProperty(m, 'DidDeleteFilesNotification', {
    enumerable: !0,
    get: function () {
      return Tr.DidDeleteFilesNotification;
    },
  });
  Object.defineProperty(m, 'WillDeleteFilesRequest', {
    enumerable: !0,
    get: function () {
      return Tr.WillDeleteFilesRequest;
    },
  });
  var yl = yg();
  Object.defineProperty(m, 'UniquenessLevel', {
    enumerable: !0,
    get: function () {
      return yl.UniquenessLevel;
    },
  });
  Object.defineProperty(m, 'MonikerKind', {
    enumerable: !0,
    get: function () {
      return yl.MonikerKind;
    },
  });
  Object.defineProperty(m, 'MonikerRequest', {
    enumerable: !0,
    get: function () {
      return yl.MonikerRequest;
    },
  });
  var _l = bg();
  Object.defineProperty(m, 'TypeHierarchyPrepareRequest', {
    enumerable: !0,
    get: function () {
      return _l.TypeHierarchyPrepareRequest;
    },
  });
  Object.defineProperty(m, 'TypeHierarchySubtypesRequest', {
    enumerable: !0,
    get: function () {
      return _l.TypeHierarchySubtypesRequest;
    },
  });
  Object.defineProperty(m, 'TypeHierarchySupertypesRequest', {
    enumerable: !0,
    get: function () {
      return _l.TypeHierarchySupertypesRequest;
    },
  });
  var sy = Dg();
  Object.defineProperty(m, 'InlineValueRequest', {
    enumerable: !0,
    get: function () {
      return sy.InlineValueRequest;
    },
  });
  Object.defineProperty(m, 'InlineValueRefreshRequest', {
    enumerable: !0,
    get: function () {
      return sy.InlineValueRefreshRequest;
    },
  });
  var vl = Og();
  Object.defineProperty(m, 'InlayHintRequest', {
    enumerable: !0,
    get: function () {
      return vl.InlayHintRequest;
    },
  });
  Object.defineProperty(m, 'InlayHintResolveRequest', {
    enumerable: !0,
    get: function () {
      return vl.InlayHintResolveRequest;
    },
  });
  Object.defineProperty(m, 'InlayHintRefreshRequest', {
    enumerable: !0,
    get: function () {
      return vl.InlayHintRefreshRequest;
    },
  });
  var rs = Fg();
  Object.defineProperty(m, 'DiagnosticServerCancellationData', {
    enumerable: !0,
    get: function () {
      return rs.DiagnosticServerCancellationData;
    },
  });
  Object.defineProperty(m, 'DocumentDiagnosticReportKind', {
    enumerable: !0,
    get: function () {
      return rs.DocumentDiagnosticReportKind;
    },
  });
  Object.defineProperty(m, 'DocumentDiagnosticRequest', {
    enumerable: !0,
    get: function () {
      return rs.DocumentDiagnosticRequest;
    },
  });
  Object.defineProperty(m, 'WorkspaceDiagnosticRequest', {
    enumerable: !0,
    get: function () {
      return rs.WorkspaceDiagnosticRequest;
    },
  });
  Object.defineProperty(m, 'DiagnosticRefreshRequest', {
    enumerable: !0,
    get: function () {
      return rs.DiagnosticRefreshRequest;
    },
  });
  var dn = Ug();
  Object.defineProperty(m, 'NotebookCellKind', {
    enumerable: !0,
    get: function () {
      return dn.NotebookCellKind;
    },
  });
  Object.defineProperty(m, 'ExecutionSummary', {
    enumerable: !0,
    get: function () {
      return dn.ExecutionSummary;
    },
  });
  Object.defineProperty(m, 'NotebookCell', {
    enumerable: !0,
    get: function () {
      return dn.NotebookCell;
    },
  });
  Object.defineProperty(m, 'NotebookDocument', {
    enumerable: !0,
    get: function () {
      return dn.NotebookDocument;
    },
  });
  Object.defineProperty(m, 'NotebookDocumentSyncRegistrationType', {
    enumerable: !0,
    get: function () {
      return dn.NotebookDocumentSyncRegistrationType;
    },
  });
  Object.defineProperty(m, 'DidOpenNotebookDocumentNotification', {
    enumerable: !0,
    get: function () {
      return dn.DidOpenNotebookDocumentNotification;
    },
  });
  Object.defineProperty(m, 'NotebookCellArrayChange', {
    enumerable: !0,
    get: function () {
      return dn.NotebookCellArrayChange;
    },
  });
  Object.defineProperty(m, 'DidChangeNotebookDocumentNotification', {
    enumerable: !0,
    get: function () {
      return dn.DidChangeNotebookDocumentNotification;
    },
  });
  Object.defineProperty(m, 'DidSaveNotebookDocumentNotification', {
    enumerable: !0,
    get: function () {
      return dn.DidSaveNotebookDocumentNotification;
    },
  });
  Object.defineProperty(m, 'DidCloseNotebookDocumentNotification', {
    enumerable: !0,
    get: function () {
      return dn.DidCloseNotebookDocumentNotification;
    },
  });
  var dw = zg();
  Object.defineProperty(m, 'InlineCompletionRequest', {
    enumerable: !0,
    get: function () {
      return dw.InlineCompletionRequest;
    },
  });
  var oy = Vg();
  Object.defineProperty(m, 'TextDocumentContentRequest', {
    enumerable: !0,
    get: function () {
      return oy.TextDocumentContentRequest;
    },
  });
  Object.defineProperty(m, 'TextDocumentContentRefreshRequest', {
    enumerable: !0,
    get: function () {
      return oy.TextDocumentContentRefreshRequest;
    },
  });
  var ul;
  (function (n) {
    function e(t) {
      let r = t;
      return Qe.string(r) || Qe.string(r.language) || Qe.string(r.scheme) || pl.is(r.pattern);
    }
    n.is = e;
  })(ul || (m.TextDocumentFilter = ul = {}));
  var ll;
  (function (n) {
    function e(t) {
      let r = t;
      return Qe.objectLiteral(r) && (Qe.string(r.notebookType) || Qe.string(r.scheme) || Qe.string(r.pattern));
    }
    n.is = e;
  })(ll || (m.NotebookDocumentFilter = ll = {}));
  var dl;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        Qe.objectLiteral(r) &&
        (Qe.string(r.notebook) || ll.is(r.notebook)) &&
        (r.language === void 0 || Qe.string(r.language))
      );
    }
    n.is = e;
  })(dl || (m.NotebookCellTextDocumentFilter = dl = {}));
  var fl;
  (function (n) {
    function e(t) {
      if (!Array.isArray(t)) return !1;
      for (let r of t) if (!Qe.string(r) && !ul.is(r) && !dl.is(r)) return !1;
      return !0;
    }
    n.is = e;
  })(fl || (m.DocumentSelector = fl = {}));
  var Xg;
  (function (n) {
    ((n.method = 'client/registerCapability'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolRequestType(n.method)));
  })(Xg || (m.RegistrationRequest = Xg = {}));
  var Jg;
  (function (n) {
    ((n.method = 'client/unregisterCapability'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolRequestType(n.method)));
  })(Jg || (m.UnregistrationRequest = Jg = {}));
  var Qg;
  (function (n) {
    ((n.Create = 'create'), (n.Rename = 'rename'), (n.Delete = 'delete'));
  })(Qg || (m.ResourceOperationKind = Qg = {}));
  var Yg;
  (function (n) {
    ((n.Abort = 'abort'),
      (n.Transactional = 'transactional'),
      (n.TextOnlyTransactional = 'textOnlyTransactional'),
      (n.Undo = 'undo'));
  })(Yg || (m.FailureHandlingKind = Yg = {}));
  var Zg;
  (function (n) {
    n.ES2020 = 'ES2020';
  })(Zg || (m.RegularExpressionEngineKind = Zg = {}));
  var em;
  (function (n) {
    ((n.UTF8 = 'utf-8'), (n.UTF16 = 'utf-16'), (n.UTF32 = 'utf-32'));
  })(em || (m.PositionEncodingKind = em = {}));
  var tm;
  (function (n) {
    function e(t) {
      let r = t;
      return r && Qe.string(r.id) && r.id.length > 0;
    }
    n.hasId = e;
  })(tm || (m.StaticRegistrationOptions = tm = {}));
  var nm;
  (function (n) {
    function e(t) {
      let r = t;
      return r && (r.documentSelector === null || fl.is(r.documentSelector));
    }
    n.is = e;
  })(nm || (m.TextDocumentRegistrationOptions = nm = {}));
  var rm;
  (function (n) {
    function e(r) {
      let i = r;
      return Qe.objectLiteral(i) && (i.workDoneProgress === void 0 || Qe.boolean(i.workDoneProgress));
    }
    n.is = e;
    function t(r) {
      let i = r;
      return i && Qe.boolean(i.workDoneProgress);
    }
    n.hasWorkDoneProgress = t;
  })(rm || (m.WorkDoneProgressOptions = rm = {}));
  var im;
  (function (n) {
    ((n.method = 'initialize'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)));
  })(im || (m.InitializeRequest = im = {}));
  var sm;
  (function (n) {
    n.unknownProtocolVersion = 1;
  })(sm || (m.InitializeErrorCodes = sm = {}));
  var om;
  (function (n) {
    ((n.method = 'initialized'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)));
  })(om || (m.InitializedNotification = om = {}));
  var am;
  (function (n) {
    ((n.method = 'shutdown'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType0(n.method)));
  })(am || (m.ShutdownRequest = am = {}));
  var cm;
  (function (n) {
    ((n.method = 'exit'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType0(n.method)));
  })(cm || (m.ExitNotification = cm = {}));
  var um;
  (function (n) {
    ((n.method = 'workspace/didChangeConfiguration'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('workspace.didChangeConfiguration', void 0)));
  })(um || (m.DidChangeConfigurationNotification = um = {}));
  var lm;
  (function (n) {
    ((n.Error = 1), (n.Warning = 2), (n.Info = 3), (n.Log = 4), (n.Debug = 5));
  })(lm || (m.MessageType = lm = {}));
  var dm;
  (function (n) {
    ((n.method = 'window/showMessage'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('window.showMessage', void 0)));
  })(dm || (m.ShowMessageNotification = dm = {}));
  var fm;
  (function (n) {
    ((n.method = 'window/showMessageRequest'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('window.showMessage', void 0)));
  })(fm || (m.ShowMessageRequest = fm = {}));
  var hm;
  (function (n) {
    ((n.method = 'window/logMessage'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolNotificationType(n.method)));
  })(hm || (m.LogMessageNotification = hm = {}));
  var pm;
  (function (n) {
    ((n.method = 'telemetry/event'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolNotificationType(n.method)));
  })(pm || (m.TelemetryEventNotification = pm = {}));
  var gm;
  (function (n) {
    ((n.None = 0), (n.Full = 1), (n.Incremental = 2));
  })(gm || (m.TextDocumentSyncKind = gm = {}));
  var mm;
  (function (n) {
    ((n.method = 'textDocument/didOpen'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.synchronization', 'textDocumentSync.openClose')));
  })(mm || (m.DidOpenTextDocumentNotification = mm = {}));
  var ym;
  (function (n) {
    function e(r) {
      let i = r;
      return (
        i != null &&
        typeof i.text == 'string' &&
        i.range !== void 0 &&
        (i.rangeLength === void 0 || typeof i.rangeLength == 'number')
      );
    }
    n.isIncremental = e;
    function t(r) {
      let i = r;
      return i != null && typeof i.text == 'string' && i.range === void 0 && i.rangeLength === void 0;
    }
    n.isFull = t;
  })(ym || (m.TextDocumentContentChangeEvent = ym = {}));
  var _m;
  (function (n) {
    ((n.method = 'textDocument/didChange'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.synchronization', 'textDocumentSync')));
  })(_m || (m.DidChangeTextDocumentNotification = _m = {}));
  var vm;
  (function (n) {
    ((n.method = 'textDocument/didClose'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.synchronization', 'textDocumentSync.openClose')));
  })(vm || (m.DidCloseTextDocumentNotification = vm = {}));
  var Cm;
  (function (n) {
    ((n.method = 'textDocument/didSave'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.synchronization.didSave', 'textDocumentSync.save')));
  })(Cm || (m.DidSaveTextDocumentNotification = Cm = {}));
  var bm;
  (function (n) {
    ((n.Manual = 1), (n.AfterDelay = 2), (n.FocusOut = 3));
  })(bm || (m.TextDocumentSaveReason = bm = {}));
  var wm;
  (function (n) {
    ((n.method = 'textDocument/willSave'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.synchronization.willSave', 'textDocumentSync.willSave')));
  })(wm || (m.WillSaveTextDocumentNotification = wm = {}));
  var Sm;
  (function (n) {
    ((n.method = 'textDocument/willSaveWaitUntil'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create(
        'textDocument.synchronization.willSaveWaitUntil',
        'textDocumentSync.willSaveWaitUntil',
      )));
  })(Sm || (m.WillSaveTextDocumentWaitUntilRequest = Sm = {}));
  var Dm;
  (function (n) {
    ((n.method = 'workspace/didChangeWatchedFiles'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('workspace.didChangeWatchedFiles', void 0)));
  })(Dm || (m.DidChangeWatchedFilesNotification = Dm = {}));
  var Rm;
  (function (n) {
    ((n.Created = 1), (n.Changed = 2), (n.Deleted = 3));
  })(Rm || (m.FileChangeType = Rm = {}));
  var hl;
  (function (n) {
    function e(t) {
      let r = t;
      return Qe.objectLiteral(r) && (Gg.URI.is(r.baseUri) || Gg.WorkspaceFolder.is(r.baseUri)) && Qe.string(r.pattern);
    }
    n.is = e;
  })(hl || (m.RelativePattern = hl = {}));
  var pl;
  (function (n) {
    function e(t) {
      let r = t;
      return Qe.string(r) || hl.is(r);
    }
    n.is = e;
  })(pl || (m.GlobPattern = pl = {}));
  var Pm;
  (function (n) {
    ((n.Create = 1), (n.Change = 2), (n.Delete = 4));
  })(Pm || (m.WatchKind = Pm = {}));
  var Tm;
  (function (n) {
    ((n.method = 'textDocument/publishDiagnostics'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolNotificationType(n.method)),
      (n.capabilities = x.CM.create('textDocument.publishDiagnostics', void 0)));
  })(Tm || (m.PublishDiagnosticsNotification = Tm = {}));
  var Om;
  (function (n) {
    ((n.Invoked = 1), (n.TriggerCharacter = 2), (n.TriggerForIncompleteCompletions = 3));
  })(Om || (m.CompletionTriggerKind = Om = {}));
  var Em;
  (function (n) {
    ((n.method = 'textDocument/completion'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.completion', 'completionProvider')));
  })(Em || (m.CompletionRequest = Em = {}));
  var xm;
  (function (n) {
    ((n.method = 'completionItem/resolve'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create(
        'textDocument.completion.completionItem.resolveSupport',
        'completionProvider.resolveProvider',
      )));
  })(xm || (m.CompletionResolveRequest = xm = {}));
  var qm;
  (function (n) {
    ((n.method = 'textDocument/hover'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.hover', 'hoverProvider')));
  })(qm || (m.HoverRequest = qm = {}));
  var Mm;
  (function (n) {
    ((n.Invoked = 1), (n.TriggerCharacter = 2), (n.ContentChange = 3));
  })(Mm || (m.SignatureHelpTriggerKind = Mm = {}));
  var Im;
  (function (n) {
    ((n.method = 'textDocument/signatureHelp'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.signatureHelp', 'signatureHelpProvider')));
  })(Im || (m.SignatureHelpRequest = Im = {}));
  var Nm;
  (function (n) {
    ((n.method = 'textDocument/definition'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.definition', 'definitionProvider')));
  })(Nm || (m.DefinitionRequest = Nm = {}));
  var Fm;
  (function (n) {
    ((n.method = 'textDocument/references'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.references', 'referencesProvider')));
  })(Fm || (m.ReferencesRequest = Fm = {}));
  var jm;
  (function (n) {
    ((n.method = 'textDocument/documentHighlight'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.documentHighlight', 'documentHighlightProvider')));
  })(jm || (m.DocumentHighlightRequest = jm = {}));
  var Lm;
  (function (n) {
    ((n.method = 'textDocument/documentSymbol'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.documentSymbol', 'documentSymbolProvider')));
  })(Lm || (m.DocumentSymbolRequest = Lm = {}));
  var Am;
  (function (n) {
    ((n.method = 'textDocument/codeAction'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.codeAction', 'codeActionProvider')));
  })(Am || (m.CodeActionRequest = Am = {}));
  var km;
  (function (n) {
    ((n.method = 'codeAction/resolve'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.codeAction.resolveSupport', 'codeActionProvider.resolveProvider')));
  })(km || (m.CodeActionResolveRequest = km = {}));
  var $m;
  (function (n) {
    ((n.method = 'workspace/symbol'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('workspace.symbol', 'workspaceSymbolProvider')));
  })($m || (m.WorkspaceSymbolRequest = $m = {}));
  var Hm;
  (function (n) {
    ((n.method = 'workspaceSymbol/resolve'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('workspace.symbol.resolveSupport', 'workspaceSymbolProvider.resolveProvider')));
  })(Hm || (m.WorkspaceSymbolResolveRequest = Hm = {}));
  var Um;
  (function (n) {
    ((n.method = 'textDocument/codeLens'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.codeLens', 'codeLensProvider')));
  })(Um || (m.CodeLensRequest = Um = {}));
  var Wm;
  (function (n) {
    ((n.method = 'codeLens/resolve'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.codeLens.resolveSupport', 'codeLensProvider.resolveProvider')));
  })(Wm || (m.CodeLensResolveRequest = Wm = {}));
  var zm;
  (function (n) {
    ((n.method = 'workspace/codeLens/refresh'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolRequestType0(n.method)),
      (n.capabilities = x.CM.create('workspace.codeLens', void 0)));
  })(zm || (m.CodeLensRefreshRequest = zm = {}));
  var Km;
  (function (n) {
    ((n.method = 'textDocument/documentLink'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.documentLink', 'documentLinkProvider')));
  })(Km || (m.DocumentLinkRequest = Km = {}));
  var Bm;
  (function (n) {
    ((n.method = 'documentLink/resolve'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.documentLink', 'documentLinkProvider.resolveProvider')));
  })(Bm || (m.DocumentLinkResolveRequest = Bm = {}));
  var Vm;
  (function (n) {
    ((n.method = 'textDocument/formatting'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.formatting', 'documentFormattingProvider')));
  })(Vm || (m.DocumentFormattingRequest = Vm = {}));
  var Gm;
  (function (n) {
    ((n.method = 'textDocument/rangeFormatting'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.rangeFormatting', 'documentRangeFormattingProvider')));
  })(Gm || (m.DocumentRangeFormattingRequest = Gm = {}));
  var Xm;
  (function (n) {
    ((n.method = 'textDocument/rangesFormatting'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create(
        'textDocument.rangeFormatting.rangesSupport',
        'documentRangeFormattingProvider.rangesSupport',
      )));
  })(Xm || (m.DocumentRangesFormattingRequest = Xm = {}));
  var Jm;
  (function (n) {
    ((n.method = 'textDocument/onTypeFormatting'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.onTypeFormatting', 'documentOnTypeFormattingProvider')));
  })(Jm || (m.DocumentOnTypeFormattingRequest = Jm = {}));
  var Qm;
  (function (n) {
    n.Identifier = 1;
  })(Qm || (m.PrepareSupportDefaultBehavior = Qm = {}));
  var Ym;
  (function (n) {
    ((n.method = 'textDocument/rename'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.rename', 'renameProvider')));
  })(Ym || (m.RenameRequest = Ym = {}));
  var Zm;
  (function (n) {
    ((n.method = 'textDocument/prepareRename'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('textDocument.rename.prepareSupport', 'renameProvider.prepareProvider')));
  })(Zm || (m.PrepareRenameRequest = Zm = {}));
  var ey;
  (function (n) {
    ((n.method = 'workspace/executeCommand'),
      (n.messageDirection = x.MessageDirection.clientToServer),
      (n.type = new x.ProtocolRequestType(n.method)),
      (n.capabilities = x.CM.create('workspace.executeCommand', 'executeCommandProvider')));
  })(ey || (m.ExecuteCommandRequest = ey = {}));
  var ty;
  (function (n) {
    ((n.method = 'workspace/applyEdit'),
      (n.messageDirection = x.MessageDirection.serverToClient),
      (n.type = new x.ProtocolRequestType('workspace/applyEdit')),
      (n.capabilities = x.CM.create('workspace.applyEdit', void 0)));
  })(ty || (m.ApplyWorkspaceEditRequest = ty = {}));
});
var uy = O((Cl) => {
  'use strict';
  Object.defineProperty(Cl, '__esModule', { value: !0 });
  Cl.createProtocolConnection = fw;
  var cy = On();
  function fw(n, e, t, r) {
    return (
      cy.ConnectionStrategy.is(r) && (r = { connectionStrategy: r }),
      (0, cy.createMessageConnection)(n, e, t, r)
    );
  }
});
var V = O((wt) => {
  'use strict';
  var hw =
      (wt && wt.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    _o =
      (wt && wt.__exportStar) ||
      function (n, e) {
        for (var t in n) t !== 'default' && !Object.prototype.hasOwnProperty.call(e, t) && hw(e, n, t);
      };
  Object.defineProperty(wt, '__esModule', { value: !0 });
  wt.LSPErrorCodes = wt.createProtocolConnection = void 0;
  _o(On(), wt);
  _o((oo(), ki(so)), wt);
  _o(Pe(), wt);
  _o(ay(), wt);
  var pw = uy();
  Object.defineProperty(wt, 'createProtocolConnection', {
    enumerable: !0,
    get: function () {
      return pw.createProtocolConnection;
    },
  });
  var ly;
  (function (n) {
    ((n.lspReservedErrorRangeStart = -32899),
      (n.RequestFailed = -32803),
      (n.ServerCancelled = -32802),
      (n.ContentModified = -32801),
      (n.RequestCancelled = -32800),
      (n.lspReservedErrorRangeEnd = -32800));
  })(ly || (wt.LSPErrorCodes = ly = {}));
});
var vo = O((Zt) => {
  'use strict';
  Object.defineProperty(Zt, '__esModule', { value: !0 });
  Zt.Semaphore = Zt.Delayer = void 0;
  Zt.setTestMode = gw;
  Zt.clearTestMode = mw;
  Zt.map = yw;
  Zt.mapAsync = _w;
  Zt.forEach = vw;
  var ss = V(),
    bl = class {
      defaultDelay;
      timeout;
      completionPromise;
      onSuccess;
      task;
      constructor(e) {
        ((this.defaultDelay = e),
          (this.timeout = void 0),
          (this.completionPromise = void 0),
          (this.onSuccess = void 0),
          (this.task = void 0));
      }
      trigger(e, t = this.defaultDelay) {
        return (
          (this.task = e),
          t >= 0 && this.cancelTimeout(),
          this.completionPromise ||
            (this.completionPromise = new Promise((r) => {
              this.onSuccess = r;
            }).then(() => {
              ((this.completionPromise = void 0), (this.onSuccess = void 0));
              let r = this.task();
              return ((this.task = void 0), r);
            })),
          (t >= 0 || this.timeout === void 0) &&
            (this.timeout = (0, ss.RAL)().timer.setTimeout(
              () => {
                ((this.timeout = void 0), this.onSuccess(void 0));
              },
              t >= 0 ? t : this.defaultDelay,
            )),
          this.completionPromise
        );
      }
      forceDelivery() {
        if (!this.completionPromise) return;
        this.cancelTimeout();
        let e = this.task();
        return ((this.completionPromise = void 0), (this.onSuccess = void 0), (this.task = void 0), e);
      }
      isTriggered() {
        return this.timeout !== void 0;
      }
      cancel() {
        (this.cancelTimeout(), (this.completionPromise = void 0));
      }
      cancelTimeout() {
        this.timeout !== void 0 && (this.timeout.dispose(), (this.timeout = void 0));
      }
    };
  Zt.Delayer = bl;
  var wl = class {
    _capacity;
    _active;
    _waiting;
    constructor(e = 1) {
      if (e <= 0) throw new Error('Capacity must be greater than 0');
      ((this._capacity = e), (this._active = 0), (this._waiting = []));
    }
    lock(e) {
      return new Promise((t, r) => {
        (this._waiting.push({ thunk: e, resolve: t, reject: r }), this.runNext());
      });
    }
    get active() {
      return this._active;
    }
    runNext() {
      this._waiting.length === 0 ||
        this._active === this._capacity ||
        (0, ss.RAL)().timer.setImmediate(() => this.doRunNext());
    }
    doRunNext() {
      if (this._waiting.length === 0 || this._active === this._capacity) return;
      let e = this._waiting.shift();
      if ((this._active++, this._active > this._capacity)) throw new Error('To many thunks active');
      try {
        let t = e.thunk();
        t instanceof Promise
          ? t.then(
              (r) => {
                (this._active--, e.resolve(r), this.runNext());
              },
              (r) => {
                (this._active--, e.reject(r), this.runNext());
              },
            )
          : (this._active--, e.resolve(t), this.runNext());
      } catch (t) {
        (this._active--, e.reject(t), this.runNext());
      }
    }
  };
  Zt.Semaphore = wl;
  var Sl = !1;
  function gw() {
    Sl = !0;
  }
  function mw() {
    Sl = !1;
  }
  var dy = 15,
    is = class {
      yieldAfter;
      startTime;
      counter;
      total;
      counterInterval;
      constructor(e = dy) {
        ((this.yieldAfter = Sl === !0 ? Math.max(e, 2) : Math.max(e, dy)),
          (this.startTime = Date.now()),
          (this.counter = 0),
          (this.total = 0),
          (this.counterInterval = 1));
      }
      start() {
        ((this.counter = 0), (this.total = 0), (this.counterInterval = 1), (this.startTime = Date.now()));
      }
      shouldYield() {
        if (++this.counter >= this.counterInterval) {
          let e = Date.now() - this.startTime,
            t = Math.max(0, this.yieldAfter - e);
          if (((this.total += this.counter), (this.counter = 0), e >= this.yieldAfter || t <= 1))
            return ((this.counterInterval = 1), (this.total = 0), !0);
          switch (e) {
            case 0:
            case 1:
              this.counterInterval = this.total * 2;
              break;
          }
        }
        return !1;
      }
    };
  async function yw(n, e, t, r) {
    if (n.length === 0) return [];
    let i = new Array(n.length),
      s = new is(r?.yieldAfter);
    function o(u) {
      s.start();
      for (let l = u; l < n.length; l++)
        if (((i[l] = e(n[l])), s.shouldYield())) return (r?.yieldCallback && r.yieldCallback(), l + 1);
      return -1;
    }
    let a = o(0);
    for (; a !== -1 && !(t !== void 0 && t.isCancellationRequested);)
      a = await new Promise((u) => {
        (0, ss.RAL)().timer.setImmediate(() => {
          t !== void 0 && t.isCancellationRequested ? u(-1) : u(o(a));
        });
      });
    return i;
  }
  async function _w(n, e, t, r) {
    if (n.length === 0) return [];
    let i = new Array(n.length),
      s = new is(r?.yieldAfter);
    async function o(u) {
      s.start();
      for (let l = u; l < n.length; l++)
        if (((i[l] = await e(n[l], t)), s.shouldYield())) return (r?.yieldCallback && r.yieldCallback(), l + 1);
      return -1;
    }
    let a = await o(0);
    for (; a !== -1 && !(t !== void 0 && t.isCancellationRequested);)
      a = await new Promise((u) => {
        (0, ss.RAL)().timer.setImmediate(() => {
          t !== void 0 && t.isCancellationRequested ? u(-1) : u(o(a));
        });
      });
    return i;
  }
  async function vw(n, e, t, r) {
    if (n.length === 0) return;
    let i = new is(r?.yieldAfter);
    function s(a) {
      i.start();
      for (let u = a; u < n.length; u++)
        if ((e(n[u]), i.shouldYield())) return (r?.yieldCallback && r.yieldCallback(), u + 1);
      return -1;
    }
    let o = s(0);
    for (; o !== -1 && !(t !== void 0 && t.isCancellationRequested);)
      o = await new Promise((a) => {
        (0, ss.RAL)().timer.setImmediate(() => {
          t !== void 0 && t.isCancellationRequested ? a(-1) : a(s(o));
        });
      });
  }
});
var Rl = O((In) => {
  'use strict';
  var Cw =
      (In && In.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    bw =
      (In && In.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    ww =
      (In && In.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Cw(t, e, r[i]);
          return (bw(t, e), t);
        };
      })();
  Object.defineProperty(In, '__esModule', { value: !0 });
  var Sw = ww(require('vscode')),
    Dl = class extends Sw.CompletionItem {
      data;
      fromEdit;
      documentationFormat;
      originalItemKind;
      deprecated;
      insertTextMode;
      constructor(e) {
        super(e);
      }
    };
  In.default = Dl;
});
var Tl = O((Nn) => {
  'use strict';
  var Dw =
      (Nn && Nn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Rw =
      (Nn && Nn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Pw =
      (Nn && Nn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Dw(t, e, r[i]);
          return (Rw(t, e), t);
        };
      })();
  Object.defineProperty(Nn, '__esModule', { value: !0 });
  var Tw = Pw(require('vscode')),
    Pl = class extends Tw.CodeLens {
      data;
      constructor(e) {
        super(e);
      }
    };
  Nn.default = Pl;
});
var El = O((Fn) => {
  'use strict';
  var Ow =
      (Fn && Fn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Ew =
      (Fn && Fn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    xw =
      (Fn && Fn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Ow(t, e, r[i]);
          return (Ew(t, e), t);
        };
      })();
  Object.defineProperty(Fn, '__esModule', { value: !0 });
  var qw = xw(require('vscode')),
    Ol = class extends qw.DocumentLink {
      data;
      constructor(e, t) {
        super(e, t);
      }
    };
  Fn.default = Ol;
});
var ql = O((jn) => {
  'use strict';
  var Mw =
      (jn && jn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Iw =
      (jn && jn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Nw =
      (jn && jn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Mw(t, e, r[i]);
          return (Iw(t, e), t);
        };
      })();
  Object.defineProperty(jn, '__esModule', { value: !0 });
  var Fw = Nw(require('vscode')),
    xl = class extends Fw.CodeAction {
      data;
      constructor(e, t) {
        (super(e), (this.data = t));
      }
    };
  jn.default = xl;
});
var Nl = O((Bt) => {
  'use strict';
  var jw =
      (Bt && Bt.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Lw =
      (Bt && Bt.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    hy =
      (Bt && Bt.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && jw(t, e, r[i]);
          return (Lw(t, e), t);
        };
      })();
  Object.defineProperty(Bt, '__esModule', { value: !0 });
  Bt.ProtocolDiagnostic = Bt.DiagnosticCode = void 0;
  var Aw = hy(require('vscode')),
    Ml = hy(zt()),
    fy;
  (function (n) {
    function e(t) {
      let r = t;
      return r != null && (Ml.number(r.value) || Ml.string(r.value)) && Ml.string(r.target);
    }
    n.is = e;
  })(fy || (Bt.DiagnosticCode = fy = {}));
  var Il = class extends Aw.Diagnostic {
    data;
    hasDiagnosticCode;
    constructor(e, t, r, i) {
      (super(e, t, r), (this.data = i), (this.hasDiagnosticCode = !1));
    }
  };
  Bt.ProtocolDiagnostic = Il;
});
var jl = O((Ln) => {
  'use strict';
  var kw =
      (Ln && Ln.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    $w =
      (Ln && Ln.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Hw =
      (Ln && Ln.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && kw(t, e, r[i]);
          return ($w(t, e), t);
        };
      })();
  Object.defineProperty(Ln, '__esModule', { value: !0 });
  var Uw = Hw(require('vscode')),
    Fl = class extends Uw.CallHierarchyItem {
      data;
      constructor(e, t, r, i, s, o, a) {
        (super(e, t, r, i, s, o), a !== void 0 && (this.data = a));
      }
    };
  Ln.default = Fl;
});
var Al = O((An) => {
  'use strict';
  var Ww =
      (An && An.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    zw =
      (An && An.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Kw =
      (An && An.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Ww(t, e, r[i]);
          return (zw(t, e), t);
        };
      })();
  Object.defineProperty(An, '__esModule', { value: !0 });
  var Bw = Kw(require('vscode')),
    Ll = class extends Bw.TypeHierarchyItem {
      data;
      constructor(e, t, r, i, s, o, a) {
        (super(e, t, r, i, s, o), a !== void 0 && (this.data = a));
      }
    };
  An.default = Ll;
});
var $l = O((kn) => {
  'use strict';
  var Vw =
      (kn && kn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Gw =
      (kn && kn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Xw =
      (kn && kn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Vw(t, e, r[i]);
          return (Gw(t, e), t);
        };
      })();
  Object.defineProperty(kn, '__esModule', { value: !0 });
  var Co = Xw(require('vscode')),
    kl = class extends Co.SymbolInformation {
      data;
      hasRange;
      constructor(e, t, r, i, s) {
        let o = !(i instanceof Co.Uri);
        (super(e, t, r, o ? i : new Co.Location(i, new Co.Range(0, 0, 0, 0))),
          (this.hasRange = o),
          s !== void 0 && (this.data = s));
      }
    };
  kn.default = kl;
});
var Ul = O(($n) => {
  'use strict';
  var Jw =
      ($n && $n.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Qw =
      ($n && $n.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Yw =
      ($n && $n.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && Jw(t, e, r[i]);
          return (Qw(t, e), t);
        };
      })();
  Object.defineProperty($n, '__esModule', { value: !0 });
  var Zw = Yw(require('vscode')),
    Hl = class extends Zw.InlayHint {
      data;
      constructor(e, t, r) {
        super(e, t, r);
      }
    };
  $n.default = Hl;
});
var yy = O((en) => {
  'use strict';
  var eS =
      (en && en.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    tS =
      (en && en.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    bo =
      (en && en.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && eS(t, e, r[i]);
          return (tS(t, e), t);
        };
      })(),
    hr =
      (en && en.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(en, '__esModule', { value: !0 });
  en.createConverter = uS;
  var Ae = bo(require('vscode')),
    G = bo(V()),
    Or = bo(zt()),
    py = bo(vo()),
    nS = hr(Rl()),
    rS = hr(Tl()),
    iS = hr(El()),
    gy = hr(ql()),
    my = Nl(),
    sS = hr(jl()),
    oS = hr(Al()),
    aS = hr($l()),
    cS = hr(Ul()),
    Wl;
  (function (n) {
    function e(t) {
      let r = t;
      return r && !!r.inserting && !!r.replacing;
    }
    n.is = e;
  })(Wl || (Wl = {}));
  function uS(n) {
    let t = n || ((d) => d.toString());
    function r(d) {
      return t(d);
    }
    function i(d) {
      return { uri: t(d.uri) };
    }
    function s(d) {
      return { uri: t(d.uri), languageId: d.languageId, version: d.version, text: d.getText() };
    }
    function o(d) {
      return { uri: t(d.uri), version: d.version };
    }
    function a(d) {
      return { textDocument: s(d) };
    }
    function u(d) {
      let R = d;
      return !!R.document && !!R.contentChanges;
    }
    function l(d) {
      let R = d;
      return !!R.uri && !!R.version;
    }
    function f(d, R, $) {
      if (l(d)) return { textDocument: { uri: t(d.uri), version: d.version }, contentChanges: [{ text: d.getText() }] };
      if (u(d)) {
        let me = R,
          le = $;
        return {
          textDocument: { uri: t(me), version: le },
          contentChanges: d.contentChanges.map((vt) => {
            let Rn = vt.range;
            return {
              range: {
                start: { line: Rn.start.line, character: Rn.start.character },
                end: { line: Rn.end.line, character: Rn.end.character },
              },
              rangeLength: vt.rangeLength,
              text: vt.text,
            };
          }),
        };
      } else throw Error('Unsupported text document change parameter');
    }
    function h(d) {
      return { textDocument: i(d) };
    }
    function p(d, R = !1) {
      let $ = { textDocument: i(d) };
      return (R && ($.text = d.getText()), $);
    }
    function g(d) {
      switch (d) {
        case Ae.TextDocumentSaveReason.Manual:
          return G.TextDocumentSaveReason.Manual;
        case Ae.TextDocumentSaveReason.AfterDelay:
          return G.TextDocumentSaveReason.AfterDelay;
        case Ae.TextDocumentSaveReason.FocusOut:
          return G.TextDocumentSaveReason.FocusOut;
      }
      return G.TextDocumentSaveReason.Manual;
    }
    function _(d) {
      return { textDocument: i(d.document), reason: g(d.reason) };
    }
    function y(d) {
      return { files: d.files.map((R) => ({ uri: t(R) })) };
    }
    function S(d) {
      return { files: d.files.map((R) => ({ oldUri: t(R.oldUri), newUri: t(R.newUri) })) };
    }
    function w(d) {
      return { files: d.files.map((R) => ({ uri: t(R) })) };
    }
    function D(d) {
      return { files: d.files.map((R) => ({ uri: t(R) })) };
    }
    function T(d) {
      return { files: d.files.map((R) => ({ oldUri: t(R.oldUri), newUri: t(R.newUri) })) };
    }
    function L(d) {
      return { files: d.files.map((R) => ({ uri: t(R) })) };
    }
    function I(d, R) {
      return { textDocument: i(d), position: mt(R) };
    }
    function z(d) {
      switch (d) {
        case Ae.CompletionTriggerKind.TriggerCharacter:
          return G.CompletionTriggerKind.TriggerCharacter;
        case Ae.CompletionTriggerKind.TriggerForIncompleteCompletions:
          return G.CompletionTriggerKind.TriggerForIncompleteCompletions;
        default:
          return G.CompletionTriggerKind.Invoked;
      }
    }
    function ee(d, R, $) {
      return {
        textDocument: i(d),
        position: mt(R),
        context: { triggerKind: z($.triggerKind), triggerCharacter: $.triggerCharacter },
      };
    }
    function Se(d) {
      switch (d) {
        case Ae.SignatureHelpTriggerKind.Invoke:
          return G.SignatureHelpTriggerKind.Invoked;
        case Ae.SignatureHelpTriggerKind.TriggerCharacter:
          return G.SignatureHelpTriggerKind.TriggerCharacter;
        case Ae.SignatureHelpTriggerKind.ContentChange:
          return G.SignatureHelpTriggerKind.ContentChange;
      }
    }
    function pe(d) {
      return { label: d.label };
    }
    function sn(d) {
      return d.map(pe);
    }
    function ve(d) {
      return { label: d.label, parameters: sn(d.parameters) };
    }
    function et(d) {
      return d.map(ve);
    }
    function $t(d) {
      return d === void 0
        ? d
        : { signatures: et(d.signatures), activeSignature: d.activeSignature, activeParameter: d.activeParameter };
    }
    function De(d, R, $) {
      return {
        textDocument: i(d),
        position: mt(R),
        context: {
          isRetrigger: $.isRetrigger,
          triggerCharacter: $.triggerCharacter,
          triggerKind: Se($.triggerKind),
          activeSignatureHelp: $t($.activeSignatureHelp),
        },
      };
    }
    function mt(d) {
      return { line: d.line, character: d.character };
    }
    function it(d) {
      return d == null
        ? d
        : {
            line: d.line > G.uinteger.MAX_VALUE ? G.uinteger.MAX_VALUE : d.line,
            character: d.character > G.uinteger.MAX_VALUE ? G.uinteger.MAX_VALUE : d.character,
          };
    }
    function Tt(d, R) {
      return py.map(d, it, R);
    }
    function yt(d) {
      return d.map(it);
    }
    function xe(d) {
      return d == null ? d : { start: it(d.start), end: it(d.end) };
    }
    function Fi(d) {
      return d.map(xe);
    }
    function on(d) {
      return d == null ? d : G.Location.create(r(d.uri), xe(d.range));
    }
    function Gn(d) {
      switch (d) {
        case Ae.DiagnosticSeverity.Error:
          return G.DiagnosticSeverity.Error;
        case Ae.DiagnosticSeverity.Warning:
          return G.DiagnosticSeverity.Warning;
        case Ae.DiagnosticSeverity.Information:
          return G.DiagnosticSeverity.Information;
        case Ae.DiagnosticSeverity.Hint:
          return G.DiagnosticSeverity.Hint;
      }
    }
    function Ur(d) {
      if (!d) return;
      let R = [];
      for (let $ of d) {
        let me = br($);
        me !== void 0 && R.push(me);
      }
      return R.length > 0 ? R : void 0;
    }
    function br(d) {
      switch (d) {
        case Ae.DiagnosticTag.Unnecessary:
          return G.DiagnosticTag.Unnecessary;
        case Ae.DiagnosticTag.Deprecated:
          return G.DiagnosticTag.Deprecated;
        default:
          return;
      }
    }
    function an(d) {
      return { message: d.message, location: on(d.location) };
    }
    function wr(d) {
      return d.map(an);
    }
    function Wr(d) {
      if (d != null) return Or.number(d) || Or.string(d) ? d : { value: d.value, target: r(d.target) };
    }
    function Xn(d) {
      let R = G.Diagnostic.create(xe(d.range), d.message),
        $ = d instanceof my.ProtocolDiagnostic ? d : void 0;
      $ !== void 0 && $.data !== void 0 && (R.data = $.data);
      let me = Wr(d.code);
      return (
        my.DiagnosticCode.is(me)
          ? $ !== void 0 && $.hasDiagnosticCode
            ? (R.code = me)
            : ((R.code = me.value), (R.codeDescription = { href: me.target }))
          : (R.code = me),
        Or.number(d.severity) && (R.severity = Gn(d.severity)),
        Array.isArray(d.tags) && (R.tags = Ur(d.tags)),
        d.relatedInformation && (R.relatedInformation = wr(d.relatedInformation)),
        d.source && (R.source = d.source),
        R
      );
    }
    function Jn(d, R) {
      return d == null ? d : py.map(d, Xn, R);
    }
    function Qn(d) {
      return d == null ? d : d.map(Xn);
    }
    function ji(d, R) {
      switch (d) {
        case '$string':
          return R;
        case G.MarkupKind.PlainText:
          return { kind: d, value: R };
        case G.MarkupKind.Markdown:
          return { kind: d, value: R.value };
        default:
          return `Unsupported Markup content received. Kind is: ${d}`;
      }
    }
    function zr(d) {
      if (d === Ae.CompletionItemTag.Deprecated) return G.CompletionItemTag.Deprecated;
    }
    function Ot(d) {
      if (d === void 0) return d;
      let R = [];
      for (let $ of d) {
        let me = zr($);
        me !== void 0 && R.push(me);
      }
      return R;
    }
    function Li(d, R) {
      return R !== void 0 ? R : d + 1;
    }
    function cn(d, R = !1) {
      let $, me;
      Or.string(d.label)
        ? ($ = d.label)
        : (($ = d.label.label),
          R &&
            (d.label.detail !== void 0 || d.label.description !== void 0) &&
            (me = { detail: d.label.detail, description: d.label.description }));
      let le = { label: $ };
      me !== void 0 && (le.labelDetails = me);
      let nt = d instanceof nS.default ? d : void 0;
      (d.detail && (le.detail = d.detail),
        d.documentation &&
          (!nt || nt.documentationFormat === '$string'
            ? (le.documentation = d.documentation)
            : (le.documentation = ji(nt.documentationFormat, d.documentation))),
        d.filterText && (le.filterText = d.filterText),
        Yn(le, d),
        Or.number(d.kind) && (le.kind = Li(d.kind, nt && nt.originalItemKind)),
        d.sortText && (le.sortText = d.sortText),
        d.additionalTextEdits && (le.additionalTextEdits = Kr(d.additionalTextEdits)),
        d.commitCharacters && (le.commitCharacters = d.commitCharacters.slice()),
        d.command && (le.command = ce(d.command)),
        (d.preselect === !0 || d.preselect === !1) && (le.preselect = d.preselect));
      let vt = Ot(d.tags);
      if (nt) {
        if ((nt.data !== void 0 && (le.data = nt.data), nt.deprecated === !0 || nt.deprecated === !1)) {
          if (nt.deprecated === !0 && vt !== void 0 && vt.length > 0) {
            let Rn = vt.indexOf(Ae.CompletionItemTag.Deprecated);
            Rn !== -1 && vt.splice(Rn, 1);
          }
          le.deprecated = nt.deprecated;
        }
        nt.insertTextMode !== void 0 && (le.insertTextMode = nt.insertTextMode);
      }
      return (
        vt !== void 0 && vt.length > 0 && (le.tags = vt),
        le.insertTextMode === void 0 &&
          d.keepWhitespace === !0 &&
          (le.insertTextMode = G.InsertTextMode.adjustIndentation),
        le
      );
    }
    function Yn(d, R) {
      let $ = G.InsertTextFormat.PlainText,
        me,
        le;
      (R.textEdit
        ? ((me = R.textEdit.newText), (le = R.textEdit.range))
        : R.insertText instanceof Ae.SnippetString
          ? (($ = G.InsertTextFormat.Snippet), (me = R.insertText.value))
          : (me = R.insertText),
        R.range && (le = R.range),
        (d.insertTextFormat = $),
        R.fromEdit && me !== void 0 && le !== void 0 ? (d.textEdit = Zn(me, le)) : (d.insertText = me));
    }
    function Zn(d, R) {
      return Wl.is(R) ? G.InsertReplaceEdit.create(d, xe(R.inserting), xe(R.replacing)) : { newText: d, range: xe(R) };
    }
    function wn(d) {
      return { range: xe(d.range), newText: d.newText };
    }
    function Kr(d) {
      return d == null ? d : d.map(wn);
    }
    function st(d) {
      return d <= Ae.SymbolKind.TypeParameter ? d + 1 : G.SymbolKind.Property;
    }
    function Xt(d) {
      return d;
    }
    function ot(d) {
      return d.map(Xt);
    }
    function Ai(d, R, $) {
      return { textDocument: i(d), position: mt(R), context: { includeDeclaration: $.includeDeclaration } };
    }
    async function tt(d, R) {
      let $ = G.CodeAction.create(d.title);
      if (
        (d instanceof gy.default && d.data !== void 0 && ($.data = d.data),
        d.kind !== void 0 && ($.kind = Ht(d.kind)),
        d.diagnostics !== void 0 && ($.diagnostics = await Jn(d.diagnostics, R)),
        d.edit !== void 0)
      )
        throw new Error('VS Code code actions can only be converted to a protocol code action without an edit.');
      return (
        d.command !== void 0 && ($.command = ce(d.command)),
        d.isPreferred !== void 0 && ($.isPreferred = d.isPreferred),
        d.disabled !== void 0 && ($.disabled = { reason: d.disabled.reason }),
        d.isAI && (($.tags ??= []), $.tags.push(G.CodeActionTag.LLMGenerated)),
        $
      );
    }
    function Sn(d) {
      let R = G.CodeAction.create(d.title);
      if (
        (d instanceof gy.default && d.data !== void 0 && (R.data = d.data),
        d.kind !== void 0 && (R.kind = Ht(d.kind)),
        d.diagnostics !== void 0 && (R.diagnostics = Qn(d.diagnostics)),
        d.edit !== void 0)
      )
        throw new Error('VS Code code actions can only be converted to a protocol code action without an edit.');
      return (
        d.command !== void 0 && (R.command = ce(d.command)),
        d.isPreferred !== void 0 && (R.isPreferred = d.isPreferred),
        d.disabled !== void 0 && (R.disabled = { reason: d.disabled.reason }),
        d.isAI && ((R.tags ??= []), R.tags.push(G.CodeActionTag.LLMGenerated)),
        R
      );
    }
    async function Br(d, R) {
      if (d == null) return d;
      let $;
      return (
        d.only && Or.string(d.only.value) && ($ = [d.only.value]),
        G.CodeActionContext.create(await Jn(d.diagnostics, R), $, er(d.triggerKind))
      );
    }
    function Sr(d) {
      if (d == null) return d;
      let R;
      return (
        d.only && Or.string(d.only.value) && (R = [d.only.value]),
        G.CodeActionContext.create(Qn(d.diagnostics), R, er(d.triggerKind))
      );
    }
    function er(d) {
      switch (d) {
        case Ae.CodeActionTriggerKind.Invoke:
          return G.CodeActionTriggerKind.Invoked;
        case Ae.CodeActionTriggerKind.Automatic:
          return G.CodeActionTriggerKind.Automatic;
        default:
          return;
      }
    }
    function Ht(d) {
      if (d != null) return d.value;
    }
    function v(d) {
      return G.InlineValueContext.create(d.frameId, xe(d.stoppedLocation));
    }
    function q(d, R, $) {
      return { textDocument: i(d), position: it(R), context: N($) };
    }
    function N(d) {
      return { triggerKind: H(d.triggerKind), selectedCompletionInfo: te(d.selectedCompletionInfo) };
    }
    function H(d) {
      switch (d) {
        case Ae.InlineCompletionTriggerKind.Invoke:
          return G.InlineCompletionTriggerKind.Invoked;
        case Ae.InlineCompletionTriggerKind.Automatic:
          return G.InlineCompletionTriggerKind.Automatic;
      }
    }
    function te(d) {
      if (d != null) return { range: xe(d.range), text: d.text };
    }
    function ce(d) {
      let R = G.Command.create(d.title, d.command);
      return (d.tooltip && (R.tooltip = d.tooltip), d.arguments && (R.arguments = d.arguments), R);
    }
    function oe(d) {
      let R = G.CodeLens.create(xe(d.range));
      return (d.command && (R.command = ce(d.command)), d instanceof rS.default && d.data && (R.data = d.data), R);
    }
    function qe(d, R) {
      let $ = { tabSize: d.tabSize, insertSpaces: d.insertSpaces };
      return (
        R.trimTrailingWhitespace && ($.trimTrailingWhitespace = !0),
        R.trimFinalNewlines && ($.trimFinalNewlines = !0),
        R.insertFinalNewline && ($.insertFinalNewline = !0),
        $
      );
    }
    function He(d) {
      return { textDocument: i(d) };
    }
    function ge(d) {
      return { textDocument: i(d) };
    }
    function Ce(d) {
      let R = G.DocumentLink.create(xe(d.range));
      (d.target && (R.target = r(d.target)), d.tooltip !== void 0 && (R.tooltip = d.tooltip));
      let $ = d instanceof iS.default ? d : void 0;
      return ($ && $.data && (R.data = $.data), R);
    }
    function at(d) {
      return { textDocument: i(d) };
    }
    function _t(d) {
      let R = {
        name: d.name,
        kind: st(d.kind),
        uri: r(d.uri),
        range: xe(d.range),
        selectionRange: xe(d.selectionRange),
      };
      return (
        d.detail !== void 0 && d.detail.length > 0 && (R.detail = d.detail),
        d.tags !== void 0 && (R.tags = ot(d.tags)),
        d instanceof sS.default && d.data !== void 0 && (R.data = d.data),
        R
      );
    }
    function Dn(d) {
      let R = {
        name: d.name,
        kind: st(d.kind),
        uri: r(d.uri),
        range: xe(d.range),
        selectionRange: xe(d.selectionRange),
      };
      return (
        d.detail !== void 0 && d.detail.length > 0 && (R.detail = d.detail),
        d.tags !== void 0 && (R.tags = ot(d.tags)),
        d instanceof oS.default && d.data !== void 0 && (R.data = d.data),
        R
      );
    }
    function Et(d) {
      let R =
        d instanceof aS.default
          ? {
              name: d.name,
              kind: st(d.kind),
              location: d.hasRange ? on(d.location) : { uri: t(d.location.uri) },
              data: d.data,
            }
          : { name: d.name, kind: st(d.kind), location: on(d.location) };
      return (
        d.tags !== void 0 && (R.tags = ot(d.tags)),
        d.containerName !== '' && (R.containerName = d.containerName),
        R
      );
    }
    function xt(d) {
      let R = typeof d.label == 'string' ? d.label : d.label.map(Vr),
        $ = G.InlayHint.create(it(d.position), R);
      return (
        d.kind !== void 0 && ($.kind = d.kind),
        d.textEdits !== void 0 && ($.textEdits = Kr(d.textEdits)),
        d.tooltip !== void 0 && ($.tooltip = qs(d.tooltip)),
        d.paddingLeft !== void 0 && ($.paddingLeft = d.paddingLeft),
        d.paddingRight !== void 0 && ($.paddingRight = d.paddingRight),
        d instanceof cS.default && d.data !== void 0 && ($.data = d.data),
        $
      );
    }
    function Vr(d) {
      let R = G.InlayHintLabelPart.create(d.value);
      return (
        d.location !== void 0 && (R.location = on(d.location)),
        d.command !== void 0 && (R.command = ce(d.command)),
        d.tooltip !== void 0 && (R.tooltip = qs(d.tooltip)),
        R
      );
    }
    function qs(d) {
      return typeof d == 'string' ? d : { kind: G.MarkupKind.Markdown, value: d.value };
    }
    return {
      asUri: r,
      asTextDocumentIdentifier: i,
      asTextDocumentItem: s,
      asVersionedTextDocumentIdentifier: o,
      asOpenTextDocumentParams: a,
      asChangeTextDocumentParams: f,
      asCloseTextDocumentParams: h,
      asSaveTextDocumentParams: p,
      asWillSaveTextDocumentParams: _,
      asDidCreateFilesParams: y,
      asDidRenameFilesParams: S,
      asDidDeleteFilesParams: w,
      asWillCreateFilesParams: D,
      asWillRenameFilesParams: T,
      asWillDeleteFilesParams: L,
      asTextDocumentPositionParams: I,
      asCompletionParams: ee,
      asSignatureHelpParams: De,
      asWorkerPosition: mt,
      asRange: xe,
      asRanges: Fi,
      asPosition: it,
      asPositions: Tt,
      asPositionsSync: yt,
      asLocation: on,
      asDiagnosticSeverity: Gn,
      asDiagnosticTag: br,
      asDiagnostic: Xn,
      asDiagnostics: Jn,
      asDiagnosticsSync: Qn,
      asCompletionItem: cn,
      asTextEdit: wn,
      asSymbolKind: st,
      asSymbolTag: Xt,
      asSymbolTags: ot,
      asReferenceParams: Ai,
      asCodeAction: tt,
      asCodeActionSync: Sn,
      asCodeActionContext: Br,
      asCodeActionContextSync: Sr,
      asInlineValueContext: v,
      asCommand: ce,
      asCodeLens: oe,
      asFormattingOptions: qe,
      asDocumentSymbolParams: He,
      asCodeLensParams: ge,
      asDocumentLink: Ce,
      asDocumentLinkParams: at,
      asCallHierarchyItem: _t,
      asTypeHierarchyItem: Dn,
      asInlayHint: xt,
      asWorkspaceSymbol: Et,
      asInlineCompletionParams: q,
      asInlineCompletionContext: N,
    };
  }
});
var Cy = O((tn) => {
  'use strict';
  var lS =
      (tn && tn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    dS =
      (tn && tn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    So =
      (tn && tn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && lS(t, e, r[i]);
          return (dS(t, e), t);
        };
      })(),
    pr =
      (tn && tn.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(tn, '__esModule', { value: !0 });
  tn.createConverter = CS;
  var F = So(require('vscode')),
    K = So(V()),
    It = So(zt()),
    ae = So(vo()),
    fS = pr(Rl()),
    hS = pr(Tl()),
    pS = pr(El()),
    gS = pr(ql()),
    _y = Nl(),
    mS = pr(jl()),
    yS = pr(Al()),
    _S = pr($l()),
    vS = pr(Ul()),
    vy = V(),
    wo;
  (function (n) {
    function e(t) {
      let r = t;
      return r && It.string(r.language) && It.string(r.value);
    }
    n.is = e;
  })(wo || (wo = {}));
  function CS(n, e, t, r) {
    let s = n || ((c) => F.Uri.parse(c));
    function o(c) {
      return s(c);
    }
    function a(c) {
      let C = [];
      for (let E of c)
        if (typeof E == 'string') C.push(E);
        else if (vy.NotebookCellTextDocumentFilter.is(E))
          if (typeof E.notebook == 'string') C.push({ notebookType: E.notebook, language: E.language });
          else {
            let j = E.notebook.notebookType ?? '*';
            C.push({
              notebookType: j,
              scheme: E.notebook.scheme,
              pattern: Fa(E.notebook.pattern),
              language: E.language,
            });
          }
        else vy.TextDocumentFilter.is(E) && C.push({ language: E.language, scheme: E.scheme, pattern: Fa(E.pattern) });
      return C;
    }
    async function u(c, C) {
      return ae.map(c, f, C);
    }
    function l(c) {
      let C = new Array(c.length);
      for (let E = 0; E < c.length; E++) C[E] = f(c[E]);
      return C;
    }
    function f(c) {
      let C =
          typeof c.message == 'string'
            ? c.message
            : c.message.kind === 'plaintext'
              ? c.message.value
              : 'Received a markup diagnostic message but the client does not support it.',
        E = new _y.ProtocolDiagnostic(y(c.range), C, w(c.severity), c.data);
      if (c.code !== void 0) {
        if (typeof c.code == 'string' || typeof c.code == 'number')
          K.CodeDescription.is(c.codeDescription)
            ? (E.code = { value: c.code, target: o(c.codeDescription.href) })
            : (E.code = c.code);
        else if (_y.DiagnosticCode.is(c.code)) {
          E.hasDiagnosticCode = !0;
          let j = c.code;
          E.code = { value: j.value, target: o(j.target) };
        }
      }
      return (
        c.source && (E.source = c.source),
        c.relatedInformation && (E.relatedInformation = h(c.relatedInformation)),
        Array.isArray(c.tags) && (E.tags = p(c.tags)),
        E
      );
    }
    function h(c) {
      let C = new Array(c.length);
      for (let E = 0; E < c.length; E++) {
        let j = c[E];
        C[E] = new F.DiagnosticRelatedInformation(an(j.location), j.message);
      }
      return C;
    }
    function p(c) {
      if (!c) return;
      let C = [];
      for (let E of c) {
        let j = g(E);
        j !== void 0 && C.push(j);
      }
      return C.length > 0 ? C : void 0;
    }
    function g(c) {
      switch (c) {
        case K.DiagnosticTag.Unnecessary:
          return F.DiagnosticTag.Unnecessary;
        case K.DiagnosticTag.Deprecated:
          return F.DiagnosticTag.Deprecated;
        default:
          return;
      }
    }
    function _(c) {
      return c ? new F.Position(c.line, c.character) : void 0;
    }
    function y(c) {
      return c ? new F.Range(c.start.line, c.start.character, c.end.line, c.end.character) : void 0;
    }
    async function S(c, C) {
      return ae.map(c, (E) => new F.Range(E.start.line, E.start.character, E.end.line, E.end.character), C);
    }
    function w(c) {
      if (c == null) return F.DiagnosticSeverity.Error;
      switch (c) {
        case K.DiagnosticSeverity.Error:
          return F.DiagnosticSeverity.Error;
        case K.DiagnosticSeverity.Warning:
          return F.DiagnosticSeverity.Warning;
        case K.DiagnosticSeverity.Information:
          return F.DiagnosticSeverity.Information;
        case K.DiagnosticSeverity.Hint:
          return F.DiagnosticSeverity.Hint;
      }
      return F.DiagnosticSeverity.Error;
    }
    function D(c) {
      if (It.string(c)) return L(c);
      if (wo.is(c)) return L().appendCodeblock(c.value, c.language);
      if (Array.isArray(c)) {
        let C = [];
        for (let E of c) {
          let j = L();
          (wo.is(E) ? j.appendCodeblock(E.value, E.language) : j.appendMarkdown(E), C.push(j));
        }
        return C;
      } else return L(c);
    }
    function T(c) {
      if (It.string(c)) return c;
      switch (c.kind) {
        case K.MarkupKind.Markdown:
          return L(c.value);
        case K.MarkupKind.PlainText:
          return c.value;
        default:
          return `Unsupported Markup content received. Kind is: ${c.kind}`;
      }
    }
    function L(c) {
      let C;
      if (c === void 0 || typeof c == 'string') C = new F.MarkdownString(c);
      else
        switch (c.kind) {
          case K.MarkupKind.Markdown:
            C = new F.MarkdownString(c.value);
            break;
          case K.MarkupKind.PlainText:
            ((C = new F.MarkdownString()), C.appendText(c.value));
            break;
          default:
            ((C = new F.MarkdownString()), C.appendText(`Unsupported Markup content received. Kind is: ${c.kind}`));
            break;
        }
      return ((C.isTrusted = e), (C.supportHtml = t), (C.supportThemeIcons = r), C);
    }
    function I(c) {
      if (c) return new F.Hover(D(c.contents), y(c.range));
    }
    async function z(c, C, E) {
      if (!c) return;
      if (Array.isArray(c)) return ae.map(c, (Pn) => ve(Pn, C), E);
      let j = c,
        { defaultRange: Me, commitCharacters: ke } = ee(j, C),
        ye = await ae.map(
          j.items,
          (Pn) =>
            ve(
              Pn,
              ke,
              j.applyKind?.commitCharacters,
              Me,
              j.itemDefaults?.insertTextMode,
              j.itemDefaults?.insertTextFormat,
              j.itemDefaults?.data,
              j.applyKind?.data,
            ),
          E,
        );
      return new F.CompletionList(ye, j.isIncomplete);
    }
    function ee(c, C) {
      let E = c.itemDefaults?.editRange,
        j = c.itemDefaults?.commitCharacters ?? C;
      return K.Range.is(E)
        ? { defaultRange: y(E), commitCharacters: j }
        : E !== void 0
          ? { defaultRange: { inserting: y(E.insert), replacing: y(E.replace) }, commitCharacters: j }
          : { defaultRange: void 0, commitCharacters: j };
    }
    function Se(c) {
      return K.CompletionItemKind.Text <= c && c <= K.CompletionItemKind.TypeParameter
        ? [c - 1, void 0]
        : [F.CompletionItemKind.Text, c];
    }
    function pe(c) {
      if (c === K.CompletionItemTag.Deprecated) return F.CompletionItemTag.Deprecated;
    }
    function sn(c) {
      if (c == null) return [];
      let C = [];
      for (let E of c) {
        let j = pe(E);
        j !== void 0 && C.push(j);
      }
      return C;
    }
    function ve(c, C, E, j, Me, ke, ye, Pn) {
      let tr = sn(c.tags),
        Ut = De(c),
        Ue = new fS.default(Ut);
      (c.detail && (Ue.detail = c.detail),
        c.documentation &&
          ((Ue.documentation = T(c.documentation)),
          (Ue.documentationFormat = It.string(c.documentation) ? '$string' : c.documentation.kind)),
        c.filterText && (Ue.filterText = c.filterText));
      let Ms = mt(c, j, ke);
      if ((Ms && ((Ue.insertText = Ms.text), (Ue.range = Ms.range), (Ue.fromEdit = Ms.fromEdit)), It.number(c.kind))) {
        let [AC, zh] = Se(c.kind);
        ((Ue.kind = AC), zh && (Ue.originalItemKind = zh));
      }
      (c.sortText && (Ue.sortText = c.sortText),
        c.additionalTextEdits && (Ue.additionalTextEdits = xe(c.additionalTextEdits)));
      let Uh = et(c, C, E);
      (Uh && (Ue.commitCharacters = Uh.slice()),
        c.command && (Ue.command = ot(c.command)),
        (c.deprecated === !0 || c.deprecated === !1) &&
          ((Ue.deprecated = c.deprecated), c.deprecated === !0 && tr.push(F.CompletionItemTag.Deprecated)),
        (c.preselect === !0 || c.preselect === !1) && (Ue.preselect = c.preselect));
      let Wh = $t(c, ye, Pn);
      (Wh !== void 0 && (Ue.data = Wh), tr.length > 0 && (Ue.tags = tr));
      let La = c.insertTextMode ?? Me;
      return (
        La !== void 0 && ((Ue.insertTextMode = La), La === K.InsertTextMode.asIs && (Ue.keepWhitespace = !0)),
        Ue
      );
    }
    function et(c, C, E) {
      if (E === K.ApplyKind.Merge) {
        if (!C && !c.commitCharacters) return;
        let j = new Set();
        if (C) for (let Me of C) j.add(Me);
        if (It.stringArray(c.commitCharacters)) for (let Me of c.commitCharacters) j.add(Me);
        return Array.from(j);
      }
      return c.commitCharacters !== void 0 ? (It.stringArray(c.commitCharacters) ? c.commitCharacters : void 0) : C;
    }
    function $t(c, C, E) {
      if (E === K.ApplyKind.Merge) {
        let j = { ...C };
        return (
          c.data &&
            Object.entries(c.data).forEach(([Me, ke]) => {
              ke != null && (j[Me] = ke);
            }),
          j
        );
      }
      return c.data ?? C;
    }
    function De(c) {
      return K.CompletionItemLabelDetails.is(c.labelDetails)
        ? { label: c.label, detail: c.labelDetails.detail, description: c.labelDetails.description }
        : c.label;
    }
    function mt(c, C, E) {
      let j = c.insertTextFormat ?? E;
      if (c.textEdit !== void 0 || C !== void 0) {
        let [Me, ke] = c.textEdit !== void 0 ? it(c.textEdit) : [C, c.textEditText ?? c.label];
        return j === K.InsertTextFormat.Snippet
          ? { text: new F.SnippetString(ke), range: Me, fromEdit: !0 }
          : { text: ke, range: Me, fromEdit: !0 };
      } else
        return c.insertText
          ? j === K.InsertTextFormat.Snippet
            ? { text: new F.SnippetString(c.insertText), fromEdit: !1 }
            : { text: c.insertText, fromEdit: !1 }
          : void 0;
    }
    function it(c) {
      return K.InsertReplaceEdit.is(c)
        ? [{ inserting: y(c.insert), replacing: y(c.replace) }, c.newText]
        : [y(c.range), c.newText];
    }
    function Tt(c) {
      if (c) return new F.TextEdit(y(c.range), c.newText);
    }
    async function yt(c, C) {
      if (c) return ae.map(c, Tt, C);
    }
    function xe(c) {
      if (!c) return;
      let C = new Array(c.length);
      for (let E = 0; E < c.length; E++) C[E] = Tt(c[E]);
      return C;
    }
    async function Fi(c, C) {
      if (!c) return;
      let E = new F.SignatureHelp();
      return (
        It.number(c.activeSignature) ? (E.activeSignature = c.activeSignature) : (E.activeSignature = 0),
        It.number(c.activeParameter)
          ? (E.activeParameter = c.activeParameter)
          : c.activeParameter === null
            ? (E.activeParameter = -1)
            : (E.activeParameter = 0),
        c.signatures && (E.signatures = await on(c.signatures, C)),
        E
      );
    }
    async function on(c, C) {
      return ae.mapAsync(c, Gn, C);
    }
    async function Gn(c, C) {
      let E = new F.SignatureInformation(c.label);
      return (
        c.documentation !== void 0 && (E.documentation = T(c.documentation)),
        c.parameters !== void 0 && (E.parameters = await Ur(c.parameters, C)),
        c.activeParameter !== void 0 && (E.activeParameter = c.activeParameter ?? -1),
        E
      );
    }
    function Ur(c, C) {
      return ae.map(c, br, C);
    }
    function br(c) {
      let C = new F.ParameterInformation(c.label);
      return (c.documentation && (C.documentation = T(c.documentation)), C);
    }
    function an(c) {
      return c ? new F.Location(s(c.uri), y(c.range)) : void 0;
    }
    async function wr(c, C) {
      if (c) return Jn(c, C);
    }
    async function Wr(c, C) {
      if (c) return Jn(c, C);
    }
    function Xn(c) {
      if (!c) return;
      let C = {
        targetUri: s(c.targetUri),
        targetRange: y(c.targetRange),
        originSelectionRange: y(c.originSelectionRange),
        targetSelectionRange: y(c.targetSelectionRange),
      };
      if (!C.targetSelectionRange) throw new Error('targetSelectionRange must not be undefined or null');
      return C;
    }
    async function Jn(c, C) {
      if (c)
        if (It.array(c)) {
          if (c.length === 0) return [];
          if (K.LocationLink.is(c[0])) {
            let E = c;
            return ae.map(E, Xn, C);
          } else {
            let E = c;
            return ae.map(E, an, C);
          }
        } else return K.LocationLink.is(c) ? [Xn(c)] : an(c);
    }
    async function Qn(c, C) {
      if (c) return ae.map(c, an, C);
    }
    async function ji(c, C) {
      if (c) return ae.map(c, zr, C);
    }
    function zr(c) {
      let C = new F.DocumentHighlight(y(c.range));
      return (It.number(c.kind) && (C.kind = Ot(c.kind)), C);
    }
    function Ot(c) {
      switch (c) {
        case K.DocumentHighlightKind.Text:
          return F.DocumentHighlightKind.Text;
        case K.DocumentHighlightKind.Read:
          return F.DocumentHighlightKind.Read;
        case K.DocumentHighlightKind.Write:
          return F.DocumentHighlightKind.Write;
      }
      return F.DocumentHighlightKind.Text;
    }
    async function Li(c, C) {
      if (c) return ae.map(c, wn, C);
    }
    function cn(c) {
      return c <= K.SymbolKind.TypeParameter ? c - 1 : F.SymbolKind.Property;
    }
    function Yn(c) {
      if (c === K.SymbolTag.Deprecated) return F.SymbolTag.Deprecated;
    }
    function Zn(c) {
      if (c == null) return;
      let C = [];
      for (let E of c) {
        let j = Yn(E);
        j !== void 0 && C.push(j);
      }
      return C.length === 0 ? void 0 : C;
    }
    function wn(c) {
      let C = c.data,
        E = c.location,
        j =
          E.range === void 0 || C !== void 0
            ? new _S.default(
                c.name,
                cn(c.kind),
                c.containerName ?? '',
                E.range === void 0 ? s(E.uri) : new F.Location(s(c.location.uri), y(E.range)),
                C,
              )
            : new F.SymbolInformation(
                c.name,
                cn(c.kind),
                c.containerName ?? '',
                new F.Location(s(c.location.uri), y(E.range)),
              );
      return (Xt(j, c), j);
    }
    async function Kr(c, C) {
      if (c != null) return ae.map(c, st, C);
    }
    function st(c) {
      let C = new F.DocumentSymbol(c.name, c.detail || '', cn(c.kind), y(c.range), y(c.selectionRange));
      if ((Xt(C, c), c.children !== void 0 && c.children.length > 0)) {
        let E = [];
        for (let j of c.children) E.push(st(j));
        C.children = E;
      }
      return C;
    }
    function Xt(c, C) {
      ((c.tags = Zn(C.tags)),
        C.deprecated &&
          (c.tags
            ? c.tags.includes(F.SymbolTag.Deprecated) || (c.tags = c.tags.concat(F.SymbolTag.Deprecated))
            : (c.tags = [F.SymbolTag.Deprecated])));
    }
    function ot(c) {
      let C = { title: c.title, command: c.command };
      return (c.tooltip && (C.tooltip = c.tooltip), c.arguments && (C.arguments = c.arguments), C);
    }
    async function Ai(c, C) {
      if (c) return ae.map(c, ot, C);
    }
    let tt = new Map();
    (tt.set(K.CodeActionKind.Empty, F.CodeActionKind.Empty),
      tt.set(K.CodeActionKind.QuickFix, F.CodeActionKind.QuickFix),
      tt.set(K.CodeActionKind.Refactor, F.CodeActionKind.Refactor),
      tt.set(K.CodeActionKind.RefactorExtract, F.CodeActionKind.RefactorExtract),
      tt.set(K.CodeActionKind.RefactorInline, F.CodeActionKind.RefactorInline),
      tt.set(K.CodeActionKind.RefactorRewrite, F.CodeActionKind.RefactorRewrite),
      tt.set(K.CodeActionKind.Source, F.CodeActionKind.Source),
      tt.set(K.CodeActionKind.SourceOrganizeImports, F.CodeActionKind.SourceOrganizeImports));
    function Sn(c) {
      if (c == null) return;
      let C = tt.get(c);
      if (C) return C;
      let E = c.split('.');
      C = F.CodeActionKind.Empty;
      for (let j of E) C = C.append(j);
      return C;
    }
    function Br(c) {
      if (c != null) return c.map((C) => Sn(C));
    }
    function Sr(c) {
      if (c != null) return c.map((C) => ({ kind: Sn(C.kind), command: ot(C.command) }));
    }
    async function er(c, C) {
      if (c == null) return;
      let E = new gS.default(c.title, c.data);
      return (
        c.kind !== void 0 && (E.kind = Sn(c.kind)),
        c.diagnostics !== void 0 && (E.diagnostics = l(c.diagnostics)),
        c.edit !== void 0 && (E.edit = await N(c.edit, C)),
        c.command !== void 0 && (E.command = ot(c.command)),
        c.isPreferred !== void 0 && (E.isPreferred = c.isPreferred),
        c.disabled !== void 0 && (E.disabled = { reason: c.disabled.reason }),
        c.tags?.includes(K.CodeActionTag.LLMGenerated) && (E.isAI = !0),
        E
      );
    }
    function Ht(c, C) {
      return ae.mapAsync(c, async (E) => (K.Command.is(E) ? ot(E) : er(E, C)), C);
    }
    function v(c) {
      if (!c) return;
      let C = new hS.default(y(c.range));
      return (c.command && (C.command = ot(c.command)), c.data !== void 0 && c.data !== null && (C.data = c.data), C);
    }
    async function q(c, C) {
      if (c) return ae.map(c, v, C);
    }
    async function N(c, C) {
      if (!c) return;
      let E = new Map();
      if (c.changeAnnotations !== void 0) {
        let ke = c.changeAnnotations;
        await ae.forEach(
          Object.keys(ke),
          (ye) => {
            let Pn = H(ke[ye]);
            E.set(ye, Pn);
          },
          C,
        );
      }
      let j = (ke) => {
          if (ke !== void 0) return E.get(ke);
        },
        Me = new F.WorkspaceEdit();
      if (c.documentChanges) {
        let ke = c.documentChanges;
        await ae.forEach(
          ke,
          (ye) => {
            if (K.CreateFile.is(ye)) Me.createFile(s(ye.uri), ye.options, j(ye.annotationId));
            else if (K.RenameFile.is(ye)) Me.renameFile(s(ye.oldUri), s(ye.newUri), ye.options, j(ye.annotationId));
            else if (K.DeleteFile.is(ye)) Me.deleteFile(s(ye.uri), ye.options, j(ye.annotationId));
            else if (K.TextDocumentEdit.is(ye)) {
              let Pn = s(ye.textDocument.uri),
                tr = [];
              for (let Ut of ye.edits)
                K.AnnotatedTextEdit.is(Ut)
                  ? tr.push([new F.TextEdit(y(Ut.range), Ut.newText), j(Ut.annotationId)])
                  : K.SnippetTextEdit.is(Ut)
                    ? tr.push([
                        new F.SnippetTextEdit(y(Ut.range), new F.SnippetString(Ut.snippet.value)),
                        j(Ut.annotationId),
                      ])
                    : tr.push([new F.TextEdit(y(Ut.range), Ut.newText), void 0]);
              Me.set(Pn, tr);
            } else
              throw new Error(`Unknown workspace edit change received:
${JSON.stringify(ye, void 0, 4)}`);
          },
          C,
        );
      } else if (c.changes) {
        let ke = c.changes;
        await ae.forEach(
          Object.keys(ke),
          (ye) => {
            Me.set(s(ye), xe(ke[ye]));
          },
          C,
        );
      }
      return Me;
    }
    function H(c) {
      if (c !== void 0) return { label: c.label, needsConfirmation: !!c.needsConfirmation, description: c.description };
    }
    function te(c) {
      let C = y(c.range),
        E = c.target ? o(c.target) : void 0,
        j = new pS.default(C, E);
      return (
        c.tooltip !== void 0 && (j.tooltip = c.tooltip),
        c.data !== void 0 && c.data !== null && (j.data = c.data),
        j
      );
    }
    async function ce(c, C) {
      if (c) return ae.map(c, te, C);
    }
    function oe(c) {
      return new F.Color(c.red, c.green, c.blue, c.alpha);
    }
    function qe(c) {
      return new F.ColorInformation(y(c.range), oe(c.color));
    }
    async function He(c, C) {
      if (c) return ae.map(c, qe, C);
    }
    function ge(c) {
      let C = new F.ColorPresentation(c.label);
      return ((C.additionalTextEdits = xe(c.additionalTextEdits)), c.textEdit && (C.textEdit = Tt(c.textEdit)), C);
    }
    async function Ce(c, C) {
      if (c) return ae.map(c, ge, C);
    }
    function at(c) {
      if (c)
        switch (c) {
          case K.FoldingRangeKind.Comment:
            return F.FoldingRangeKind.Comment;
          case K.FoldingRangeKind.Imports:
            return F.FoldingRangeKind.Imports;
          case K.FoldingRangeKind.Region:
            return F.FoldingRangeKind.Region;
        }
    }
    function _t(c) {
      return new F.FoldingRange(c.startLine, c.endLine, at(c.kind));
    }
    async function Dn(c, C) {
      if (c) return ae.map(c, _t, C);
    }
    function Et(c) {
      return new F.SelectionRange(y(c.range), c.parent ? Et(c.parent) : void 0);
    }
    async function xt(c, C) {
      return Array.isArray(c) ? ae.map(c, Et, C) : [];
    }
    function Vr(c) {
      return K.InlineValueText.is(c)
        ? new F.InlineValueText(y(c.range), c.text)
        : K.InlineValueVariableLookup.is(c)
          ? new F.InlineValueVariableLookup(y(c.range), c.variableName, c.caseSensitiveLookup)
          : new F.InlineValueEvaluatableExpression(y(c.range), c.expression);
    }
    async function qs(c, C) {
      return Array.isArray(c) ? ae.map(c, Vr, C) : [];
    }
    async function d(c, C) {
      let E = typeof c.label == 'string' ? c.label : await ae.map(c.label, R, C),
        j = new vS.default(_(c.position), E);
      return (
        c.kind !== void 0 && (j.kind = c.kind),
        c.textEdits !== void 0 && (j.textEdits = await yt(c.textEdits, C)),
        c.tooltip !== void 0 && (j.tooltip = $(c.tooltip)),
        c.paddingLeft !== void 0 && (j.paddingLeft = c.paddingLeft),
        c.paddingRight !== void 0 && (j.paddingRight = c.paddingRight),
        c.data !== void 0 && (j.data = c.data),
        j
      );
    }
    function R(c) {
      let C = new F.InlayHintLabelPart(c.value);
      return (
        c.location !== void 0 && (C.location = an(c.location)),
        c.tooltip !== void 0 && (C.tooltip = $(c.tooltip)),
        c.command !== void 0 && (C.command = ot(c.command)),
        C
      );
    }
    function $(c) {
      return typeof c == 'string' ? c : L(c);
    }
    async function me(c, C) {
      if (Array.isArray(c)) return ae.mapAsync(c, d, C);
    }
    function le(c) {
      if (c === null) return;
      let C = new mS.default(cn(c.kind), c.name, c.detail || '', o(c.uri), y(c.range), y(c.selectionRange), c.data);
      return (c.tags !== void 0 && (C.tags = Zn(c.tags)), C);
    }
    async function nt(c, C) {
      if (c !== null) return ae.map(c, le, C);
    }
    async function vt(c, C) {
      return new F.CallHierarchyIncomingCall(le(c.from), await S(c.fromRanges, C));
    }
    async function Rn(c, C) {
      if (c !== null) return ae.mapAsync(c, vt, C);
    }
    async function kh(c, C) {
      return new F.CallHierarchyOutgoingCall(le(c.to), await S(c.fromRanges, C));
    }
    async function xC(c, C) {
      if (c !== null) return ae.mapAsync(c, kh, C);
    }
    async function qC(c, C) {
      if (c != null) return new F.SemanticTokens(new Uint32Array(c.data), c.resultId);
    }
    function $h(c) {
      return new F.SemanticTokensEdit(c.start, c.deleteCount, c.data !== void 0 ? new Uint32Array(c.data) : void 0);
    }
    async function MC(c, C) {
      if (c != null) return new F.SemanticTokensEdits(c.edits.map($h), c.resultId);
    }
    function IC(c) {
      return c;
    }
    async function NC(c, C) {
      if (c != null) return new F.LinkedEditingRanges(await S(c.ranges, C), FC(c.wordPattern));
    }
    function FC(c) {
      if (c != null) return new RegExp(c);
    }
    function Hh(c) {
      if (c === null) return;
      let C = new yS.default(cn(c.kind), c.name, c.detail || '', o(c.uri), y(c.range), y(c.selectionRange), c.data);
      return (c.tags !== void 0 && (C.tags = Zn(c.tags)), C);
    }
    async function jC(c, C) {
      if (c !== null) return ae.map(c, Hh, C);
    }
    function Fa(c) {
      if (It.string(c)) return c;
      if (K.RelativePattern.is(c)) {
        if (K.URI.is(c.baseUri)) return new F.RelativePattern(o(c.baseUri), c.pattern);
        if (K.WorkspaceFolder.is(c.baseUri)) {
          let C = F.workspace.getWorkspaceFolder(o(c.baseUri.uri));
          return C !== void 0 ? new F.RelativePattern(C, c.pattern) : void 0;
        }
      }
    }
    async function LC(c, C) {
      if (!c) return;
      if (Array.isArray(c)) return ae.map(c, (Me) => ja(Me), C);
      let E = c,
        j = await ae.map(E.items, (Me) => ja(Me), C);
      return new F.InlineCompletionList(j);
    }
    function ja(c) {
      let C;
      typeof c.insertText == 'string' ? (C = c.insertText) : (C = new F.SnippetString(c.insertText.value));
      let E;
      c.command && (E = ot(c.command));
      let j = new F.InlineCompletionItem(C, y(c.range), E);
      return (c.filterText && (j.filterText = c.filterText), j);
    }
    return {
      asUri: o,
      asDocumentSelector: a,
      asDiagnostics: u,
      asDiagnostic: f,
      asRange: y,
      asRanges: S,
      asPosition: _,
      asDiagnosticSeverity: w,
      asDiagnosticTag: g,
      asHover: I,
      asCompletionResult: z,
      asCompletionItem: ve,
      asTextEdit: Tt,
      asTextEdits: yt,
      asSignatureHelp: Fi,
      asSignatureInformations: on,
      asSignatureInformation: Gn,
      asParameterInformations: Ur,
      asParameterInformation: br,
      asDeclarationResult: wr,
      asDefinitionResult: Wr,
      asLocation: an,
      asReferences: Qn,
      asDocumentHighlights: ji,
      asDocumentHighlight: zr,
      asDocumentHighlightKind: Ot,
      asSymbolKind: cn,
      asSymbolTag: Yn,
      asSymbolTags: Zn,
      asSymbolInformations: Li,
      asSymbolInformation: wn,
      asDocumentSymbols: Kr,
      asDocumentSymbol: st,
      asCommand: ot,
      asCommands: Ai,
      asCodeAction: er,
      asCodeActionKind: Sn,
      asCodeActionKinds: Br,
      asCodeActionDocumentations: Sr,
      asCodeActionResult: Ht,
      asCodeLens: v,
      asCodeLenses: q,
      asWorkspaceEdit: N,
      asDocumentLink: te,
      asDocumentLinks: ce,
      asFoldingRangeKind: at,
      asFoldingRange: _t,
      asFoldingRanges: Dn,
      asColor: oe,
      asColorInformation: qe,
      asColorInformations: He,
      asColorPresentation: ge,
      asColorPresentations: Ce,
      asSelectionRange: Et,
      asSelectionRanges: xt,
      asInlineValue: Vr,
      asInlineValues: qs,
      asInlayHint: d,
      asInlayHints: me,
      asSemanticTokensLegend: IC,
      asSemanticTokens: qC,
      asSemanticTokensEdit: $h,
      asSemanticTokensEdits: MC,
      asCallHierarchyItem: le,
      asCallHierarchyItems: nt,
      asCallHierarchyIncomingCall: vt,
      asCallHierarchyIncomingCalls: Rn,
      asCallHierarchyOutgoingCall: kh,
      asCallHierarchyOutgoingCalls: xC,
      asLinkedEditingRanges: NC,
      asTypeHierarchyItem: Hh,
      asTypeHierarchyItems: jC,
      asGlobPattern: Fa,
      asInlineCompletionResult: LC,
      asInlineCompletionItem: ja,
    };
  }
});
var Kl = O((fn) => {
  'use strict';
  var bS =
      (fn && fn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    wS =
      (fn && fn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    SS =
      (fn && fn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && bS(t, e, r[i]);
          return (wS(t, e), t);
        };
      })();
  Object.defineProperty(fn, '__esModule', { value: !0 });
  fn.ProgressPart = void 0;
  var by = require('vscode'),
    wy = V(),
    Sy = SS(zt()),
    zl = class {
      _client;
      _token;
      _infinite;
      _reported;
      _lspProgressDisposable;
      _progress;
      _cancellationToken;
      _tokenDisposable;
      _resolve;
      _reject;
      constructor(e, t, r) {
        ((this._client = e),
          (this._token = t),
          (this._reported = 0),
          (this._infinite = !1),
          (this._lspProgressDisposable = this._client.onProgress(wy.WorkDoneProgress.type, this._token, (i) => {
            switch (i.kind) {
              case 'begin':
                this.begin(i);
                break;
              case 'report':
                this.report(i);
                break;
              case 'end':
                (this.done(), r && r(this));
                break;
            }
          })));
      }
      begin(e) {
        ((this._infinite = e.percentage === void 0),
          this._lspProgressDisposable !== void 0 &&
            by.window.withProgress(
              { location: by.ProgressLocation.Window, cancellable: e.cancellable, title: e.title },
              async (t, r) => {
                if (this._lspProgressDisposable !== void 0)
                  return (
                    (this._progress = t),
                    (this._cancellationToken = r),
                    (this._tokenDisposable = this._cancellationToken.onCancellationRequested(() => {
                      this._client.sendNotification(wy.WorkDoneProgressCancelNotification.type, { token: this._token });
                    })),
                    this.report(e),
                    new Promise((i, s) => {
                      ((this._resolve = i), (this._reject = s));
                    })
                  );
              },
            ));
      }
      report(e) {
        if (this._infinite && Sy.string(e.message))
          this._progress !== void 0 && this._progress.report({ message: e.message });
        else if (Sy.number(e.percentage)) {
          let t = Math.max(0, Math.min(e.percentage, 100)),
            r = Math.max(0, t - this._reported);
          ((this._reported += r),
            this._progress !== void 0 && this._progress.report({ message: e.message, increment: r }));
        }
      }
      cancel() {
        (this.cleanup(),
          this._reject !== void 0 && (this._reject(), (this._resolve = void 0), (this._reject = void 0)));
      }
      done() {
        (this.cleanup(),
          this._resolve !== void 0 && (this._resolve(), (this._resolve = void 0), (this._reject = void 0)));
      }
      cleanup() {
        (this._lspProgressDisposable !== void 0 &&
          (this._lspProgressDisposable.dispose(), (this._lspProgressDisposable = void 0)),
          this._tokenDisposable !== void 0 && (this._tokenDisposable.dispose(), (this._tokenDisposable = void 0)),
          (this._progress = void 0),
          (this._cancellationToken = void 0));
      }
    };
  fn.ProgressPart = zl;
});
var re = O((_e) => {
  'use strict';
  var DS =
      (_e && _e.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    RS =
      (_e && _e.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    PS =
      (_e && _e.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && DS(t, e, r[i]);
          return (RS(t, e), t);
        };
      })();
  Object.defineProperty(_e, '__esModule', { value: !0 });
  _e.DefaultDiagnosticCollectionProvider =
    _e.DiagnosticCollectionSource =
    _e.WorkspaceFeature =
    _e.TextDocumentLanguageFeature =
    _e.TextDocumentEventFeature =
    _e.DynamicDocumentFeature =
    _e.DynamicFeature =
    _e.StaticFeature =
    _e.LSPCancellationError =
      void 0;
  _e.ensure = TS;
  var nn = require('vscode'),
    os = V(),
    gt = PS(zt()),
    Bl = class extends nn.CancellationError {
      data;
      constructor(e) {
        (super(), (this.data = e));
      }
    };
  _e.LSPCancellationError = Bl;
  function TS(n, e) {
    return (n[e] === void 0 && (n[e] = {}), n[e]);
  }
  var Dy;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r != null &&
        gt.func(r.fillClientCapabilities) &&
        gt.func(r.initialize) &&
        gt.func(r.getState) &&
        gt.func(r.clear) &&
        (r.fillInitializeParams === void 0 || gt.func(r.fillInitializeParams))
      );
    }
    n.is = e;
  })(Dy || (_e.StaticFeature = Dy = {}));
  var Ry;
  (function (n) {
    function e(t) {
      let r = t;
      return (
        r != null &&
        gt.func(r.fillClientCapabilities) &&
        gt.func(r.initialize) &&
        gt.func(r.getState) &&
        gt.func(r.clear) &&
        (r.fillInitializeParams === void 0 || gt.func(r.fillInitializeParams)) &&
        gt.func(r.register) &&
        gt.func(r.unregister) &&
        r.registrationType !== void 0
      );
    }
    n.is = e;
  })(Ry || (_e.DynamicFeature = Ry = {}));
  var as = class {
    _client;
    constructor(e) {
      this._client = e;
    }
    getState() {
      let e = this.getDocumentSelectors(),
        t = 0;
      for (let i of e) {
        t++;
        for (let s of nn.workspace.textDocuments)
          if (nn.languages.match(i, s) > 0)
            return { kind: 'document', id: this.registrationType.method, registrations: !0, matches: !0 };
      }
      let r = t > 0;
      return { kind: 'document', id: this.registrationType.method, registrations: r, matches: !1 };
    }
  };
  _e.DynamicDocumentFeature = as;
  var Vl = class extends as {
    _event;
    _type;
    _middleware;
    _createParams;
    _textDocument;
    _selectorFilter;
    _listener;
    _selectors;
    _onAboutToSendNotification;
    _onNotificationSent;
    static textDocumentFilter(e, t) {
      for (let r of e) if (nn.languages.match(r, t) > 0) return !0;
      return !1;
    }
    constructor(e, t, r, i, s, o, a) {
      (super(e),
        (this._event = t),
        (this._type = r),
        (this._middleware = i),
        (this._createParams = s),
        (this._textDocument = o),
        (this._selectorFilter = a),
        (this._selectors = new Map()),
        (this._onAboutToSendNotification = new nn.EventEmitter()),
        (this._onNotificationSent = new nn.EventEmitter()));
    }
    getStateInfo() {
      return [this._selectors.values(), !1];
    }
    getDocumentSelectors() {
      return this._selectors.values();
    }
    register(e) {
      e.registerOptions.documentSelector &&
        (this._listener ||
          (this._listener = this._event((t) => {
            this.callback(t).catch((r) => {
              this._client.error(`Sending document notification ${this._type.method} failed.`, r);
            });
          })),
        this._selectors.set(
          e.id,
          this._client.protocol2CodeConverter.asDocumentSelector(e.registerOptions.documentSelector),
        ));
    }
    async callback(e) {
      let t = async (r) => {
        let i = this.getTextDocument(r),
          s = this._createParams(r);
        (this.aboutToSendNotification(i, this._type, s),
          await this._client.sendNotification(this._type, s),
          this.notificationSent(i, this._type, s));
      };
      if (this.matches(e)) {
        let r = this._middleware();
        return r ? r(e, (i) => t(i)) : t(e);
      }
    }
    matches(e) {
      return this._client.hasDedicatedTextSynchronizationFeature(this._textDocument(e))
        ? !1
        : !this._selectorFilter || this._selectorFilter(this._selectors.values(), e);
    }
    get onAboutToSendNotification() {
      return this._onAboutToSendNotification.event;
    }
    aboutToSendNotification(e, t, r) {
      this._onAboutToSendNotification.fire({ textDocument: e, type: t, params: r });
    }
    get onNotificationSent() {
      return this._onNotificationSent.event;
    }
    notificationSent(e, t, r) {
      this._onNotificationSent.fire({ textDocument: e, type: t, params: r });
    }
    unregister(e) {
      (this._selectors.delete(e),
        this._selectors.size === 0 && this._listener && (this._listener.dispose(), (this._listener = void 0)));
    }
    clear() {
      (this._selectors.clear(),
        this._onNotificationSent.dispose(),
        (this._onNotificationSent = new nn.EventEmitter()),
        this._listener && (this._listener.dispose(), (this._listener = void 0)));
    }
    getProvider(e) {
      for (let t of this._selectors.values())
        if (nn.languages.match(t, e) > 0) return { send: (r) => this.callback(r) };
    }
  };
  _e.TextDocumentEventFeature = Vl;
  var Gl = class extends as {
    _registrationType;
    _registrations;
    constructor(e, t) {
      (super(e), (this._registrationType = t), (this._registrations = new Map()));
    }
    *getDocumentSelectors() {
      for (let e of this._registrations.values()) {
        let t = e.data.registerOptions.documentSelector;
        t !== null && (yield this._client.protocol2CodeConverter.asDocumentSelector(t));
      }
    }
    get registrationType() {
      return this._registrationType;
    }
    register(e) {
      if (!e.registerOptions.documentSelector) return;
      let t = this.registerLanguageProvider(e.registerOptions, e.id);
      this._registrations.set(e.id, { disposable: t[0], data: e, provider: t[1] });
    }
    unregister(e) {
      let t = this._registrations.get(e);
      t !== void 0 && (this._registrations.delete(e), t.disposable.dispose());
    }
    clear() {
      (this._registrations.forEach((e) => {
        e.disposable.dispose();
      }),
        this._registrations.clear());
    }
    getRegistration(e, t) {
      if (t) {
        if (os.TextDocumentRegistrationOptions.is(t)) {
          let r = os.StaticRegistrationOptions.hasId(t) ? t.id : (0, os.RAL)().crypto.randomUUID(),
            i = t.documentSelector ?? e;
          if (i) return [r, Object.assign({}, t, { documentSelector: i })];
        } else if ((gt.boolean(t) && t === !0) || os.WorkDoneProgressOptions.is(t)) {
          if (!e) return [void 0, void 0];
          let r = gt.boolean(t) && t === !0 ? { documentSelector: e } : Object.assign({}, t, { documentSelector: e });
          return [(0, os.RAL)().crypto.randomUUID(), r];
        }
      } else return [void 0, void 0];
      return [void 0, void 0];
    }
    getRegistrationOptions(e, t) {
      if (!(!e || !t))
        return gt.boolean(t) && t === !0 ? { documentSelector: e } : Object.assign({}, t, { documentSelector: e });
    }
    getProvider(e) {
      for (let t of this._registrations.values()) {
        let r = t.data.registerOptions.documentSelector;
        if (r !== null && nn.languages.match(this._client.protocol2CodeConverter.asDocumentSelector(r), e) > 0)
          return t.provider;
      }
    }
    getAllProviders() {
      let e = [];
      for (let t of this._registrations.values()) e.push(t.provider);
      return e;
    }
  };
  _e.TextDocumentLanguageFeature = Gl;
  var Xl = class {
    _client;
    _registrationType;
    _registrations;
    constructor(e, t) {
      ((this._client = e), (this._registrationType = t), (this._registrations = new Map()));
    }
    getState() {
      let e = this._registrations.size > 0;
      return { kind: 'workspace', id: this._registrationType.method, registrations: e };
    }
    get registrationType() {
      return this._registrationType;
    }
    register(e) {
      let t = this.registerLanguageProvider(e.registerOptions);
      this._registrations.set(e.id, { disposable: t[0], provider: t[1] });
    }
    unregister(e) {
      let t = this._registrations.get(e);
      t !== void 0 && (this._registrations.delete(e), t.disposable.dispose());
    }
    clear() {
      (this._registrations.forEach((e) => {
        e.disposable.dispose();
      }),
        this._registrations.clear());
    }
    getProviders() {
      let e = [];
      for (let t of this._registrations.values()) e.push(t.provider);
      return e;
    }
  };
  _e.WorkspaceFeature = Xl;
  var Py;
  (function (n) {
    ((n.push = 'push'), (n.pull = 'pull'));
  })(Py || (_e.DiagnosticCollectionSource = Py = {}));
  var Jl = class {
    create(e, t) {
      return e !== void 0 ? nn.languages.createDiagnosticCollection(e) : nn.languages.createDiagnosticCollection();
    }
    dispose(e, t) {
      e.dispose();
    }
  };
  _e.DefaultDiagnosticCollectionProvider = Jl;
});
var Oy = O((Er) => {
  'use strict';
  Object.defineProperty(Er, '__esModule', { value: !0 });
  Er.range = Er.balanced = void 0;
  var OS = (n, e, t) => {
    let r = n instanceof RegExp ? Ty(n, t) : n,
      i = e instanceof RegExp ? Ty(e, t) : e,
      s = r !== null && i != null && (0, Er.range)(r, i, t);
    return (
      s && {
        start: s[0],
        end: s[1],
        pre: t.slice(0, s[0]),
        body: t.slice(s[0] + r.length, s[1]),
        post: t.slice(s[1] + i.length),
      }
    );
  };
  Er.balanced = OS;
  var Ty = (n, e) => {
      let t = e.match(n);
      return t ? t[0] : null;
    },
    ES = (n, e, t) => {
      let r,
        i,
        s,
        o,
        a,
        u = t.indexOf(n),
        l = t.indexOf(e, u + 1),
        f = u;
      if (u >= 0 && l > 0) {
        if (n === e) return [u, l];
        for (r = [], s = t.length; f >= 0 && !a;) {
          if (f === u) (r.push(f), (u = t.indexOf(n, f + 1)));
          else if (r.length === 1) {
            let h = r.pop();
            h !== void 0 && (a = [h, l]);
          } else ((i = r.pop()), i !== void 0 && i < s && ((s = i), (o = l)), (l = t.indexOf(e, f + 1)));
          f = u < l && u >= 0 ? u : l;
        }
        r.length && o !== void 0 && (a = [s, o]);
      }
      return a;
    };
  Er.range = ES;
});
var Hy = O((Be) => {
  'use strict';
  Object.defineProperty(Be, '__esModule', { value: !0 });
  Be.EXPANSION_MAX_STEPS =
    Be.EXPANSION_MAX_REWRITES =
    Be.EXPANSION_MAX_DEPTH =
    Be.EXPANSION_MAX_LENGTH =
    Be.EXPANSION_MAX =
      void 0;
  Be.expand = $y;
  Be.default = $y;
  var xS = Oy(),
    qy = '\0SLASH' + Math.random().toFixed(16) + '',
    My = '\0OPEN' + Math.random().toFixed(16) + '',
    Iy = '\0CLOSE' + Math.random().toFixed(16) + '',
    Ny = '\0COMMA' + Math.random().toFixed(16) + '',
    Fy = '\0PERIOD' + Math.random().toFixed(16) + '',
    yi = '\0RCLOS' + Math.random().toFixed(16) + '',
    qS = new RegExp(qy, 'g'),
    MS = new RegExp(My, 'g'),
    IS = new RegExp(Iy, 'g'),
    NS = new RegExp(Ny, 'g'),
    FS = new RegExp(Fy, 'g'),
    jS = new RegExp(yi, 'g'),
    LS = /\\\\/g,
    AS = /\\{/g,
    kS = /\\}/g,
    $S = /\\,/g,
    HS = /\\\./g;
  Be.EXPANSION_MAX = 1e5;
  Be.EXPANSION_MAX_LENGTH = 4e6;
  Be.EXPANSION_MAX_DEPTH = 1e3;
  Be.EXPANSION_MAX_REWRITES = 1e3;
  Be.EXPANSION_MAX_STEPS = 2e7;
  var US = 16;
  function Ql(n) {
    return isNaN(n) ? n.charCodeAt(0) : parseInt(n, 10);
  }
  function WS(n) {
    return n.indexOf('\\') === -1
      ? n
      : n.replace(LS, qy).replace(AS, My).replace(kS, Iy).replace($S, Ny).replace(HS, Fy);
  }
  function Zl(n) {
    return n.indexOf('\0') === -1
      ? n
      : n.replace(qS, '\\').replace(MS, '{').replace(IS, '}').replace(jS, '}').replace(NS, ',').replace(FS, '.');
  }
  function Yl(n, e) {
    for (let t = 0; t < e.length; t++) n.push(e[t]);
  }
  function jy(n, e) {
    return e.escaped || e.rewrote ? Zl(n).length : n.length;
  }
  function Ly(n, e, t) {
    if (t.remaining < 0) return;
    let r = (0, xS.range)('{', '}', e),
      i = r !== void 0 && e.indexOf('{') < r[0];
    if (((t.remaining -= r && !i ? r[1] + 1 : n.length), !(!r || t.remaining < 0)))
      return { end: r[1], pre: n.slice(0, r[0]), body: n.slice(r[0] + 1, r[1]), post: n.slice(r[1] + 1), unmatched: i };
  }
  function zS(n, e) {
    e.remaining -= n.length;
    let t = [];
    for (let s = 0; s < n.length; s++) {
      let o = n.charCodeAt(s);
      o === 123 ? t.push(s) : o === 125 && t.length && t.pop();
    }
    let r = '',
      i = 0;
    for (let s = 0; s < t.length; s++) {
      let o = t[s];
      ((r += n.slice(i, o) + '\0'), (i = o + 1));
    }
    return r + n.slice(i);
  }
  function KS(n, e) {
    if (((e.remaining -= n.length), e.remaining < 0)) return !1;
    let t = !1;
    for (let r = n.length - 1; r >= 0; r--) {
      let i = n.charCodeAt(r);
      if (i === 125) t = !0;
      else if (i === 10 || i === 13 || i === 8232 || i === 8233) t = !1;
      else if (i === 44 && t && n.charCodeAt(r + 1) !== 44) return !0;
    }
    return !1;
  }
  var Ay = /^[-+]?\d+\.\.[-+]?\d+(?:\.\.[-+]?\d+)?$/,
    ky = /^[a-zA-Z]\.\.[a-zA-Z](?:\.\.[-+]?\d+)?$/;
  function BS(n, e, t) {
    if (n.indexOf('..') === -1 || ((t.remaining -= n.length), t.remaining < 0)) return 'none';
    let r = [],
      i = !1;
    for (let s = 0; s < n.length; s++) {
      let o = n.charCodeAt(s);
      if (o === 123) {
        let a = r[r.length - 1];
        (a && (a.hasChild = !0),
          r.push({
            start: s,
            dollar: s > 0 && n.charCodeAt(s - 1) === 36,
            hasChild: !1,
            hasSeqDots: !1,
            hasValid: !1,
          }));
      } else if (o === 125) {
        let a = r.pop();
        if (!a) continue;
        let u = r.length + 1,
          l = !1;
        if (!a.dollar) {
          if (a.hasChild) l = !a.hasSeqDots && a.hasValid;
          else if (a.hasSeqDots && u <= e) {
            let f = n.slice(a.start + 1, s);
            l = Ay.test(f) || ky.test(f);
          }
        }
        if (l) {
          let f = r[r.length - 1];
          f ? (f.hasValid = !0) : (i = !0);
        }
      } else if (o === 46 && n.charCodeAt(s + 1) === 46) {
        let a = r[r.length - 1];
        if (a) n.charCodeAt(s + 2) !== 125 && !n.startsWith(yi, s + 2) && (a.hasSeqDots = !0);
        else if (s + 2 < n.length && !n.startsWith(yi, s + 2)) return 'topLevelSeq';
      }
    }
    return i ? 'nestedSeq' : 'none';
  }
  function VS(n, e) {
    let t = Math.min(n.length, e.remaining + 1),
      r = 0,
      i = !1;
    for (let s = 0; s < t; s++) {
      let o = n.charCodeAt(s);
      if (o === 123) r++;
      else if (o === 125) {
        if (r > 0) r--;
        else if (i) return ((e.remaining -= s + 1), s);
      } else
        r === 0 &&
          (o === 44 ||
            (o === 46 && n.charCodeAt(s + 1) === 46 && n.charCodeAt(s + 2) !== 125 && !n.startsWith(yi, s + 2))) &&
          (i = !0);
    }
    return ((e.remaining -= n.length), -1);
  }
  function GS(n, e) {
    let t = [],
      r = '';
    for (;;) {
      let i = Ly(n, n, e);
      if (e.remaining < 0) return;
      if (!i) {
        let l = n.split(',');
        return ((l[0] = r + l[0]), Yl(t, l), t);
      }
      let { pre: s, body: o, post: a } = i,
        u = s.split(',');
      if (((u[0] = r + u[0]), (u[u.length - 1] += '{' + o + '}'), !a.length)) return (Yl(t, u), t);
      ((r = u.pop()), Yl(t, u), (n = a));
    }
  }
  function cs(n, e) {
    return n === void 0 || isNaN(n) ? e : n;
  }
  function $y(n, e = {}) {
    if (!n) return [];
    let t = cs(e.max, Be.EXPANSION_MAX),
      r = cs(e.maxLength, Be.EXPANSION_MAX_LENGTH),
      i = cs(e.maxDepth, Be.EXPANSION_MAX_DEPTH),
      s = cs(e.maxRewrites, Be.EXPANSION_MAX_REWRITES),
      o = cs(e.maxSteps, Be.EXPANSION_MAX_STEPS);
    n.slice(0, 2) === '{}' && (n = '\\{\\}' + n.slice(2));
    let a = WS(n),
      u = { remaining: o, rewrote: !1, escaped: a !== n },
      l = Do(a, t, r, i, 0, s, u, !0);
    return a === n && !u.rewrote ? l : l.map(Zl);
  }
  function Ey(n) {
    return '{' + n + '}';
  }
  function xy(n) {
    return /^-?0\d/.test(n);
  }
  function XS(n, e) {
    return n <= e;
  }
  function JS(n, e) {
    return n >= e;
  }
  function mi(n, e, t, r, i, s, o, a, u = []) {
    let l = [],
      f = 0,
      h,
      p = a.escaped || a.rewrote,
      g = jy(t, a),
      _ = [],
      y = [];
    e: for (let S = 0; S < n.length; S++) {
      let w = n[S] + t,
        D = p ? (e[S] ?? n[S].length) + g : w.length,
        T = r,
        L = _;
      o && !w && (h || (h = r.filter((I) => I)), (T = h), (L = y));
      for (let I = 0; I < T.length; I++) {
        if (l.length >= i) break e;
        let z = T[I],
          ee = p ? (L[I] ??= Zl(z).length) : z.length,
          Se = D + ee;
        if (f + Se > s) break e;
        (l.push(w + z), p && u.push(Se), (f += Se));
      }
    }
    return ((a.remaining -= l.length), l);
  }
  function QS(n, e, t, r, i) {
    let s = n.split(/\.\./),
      o = [];
    if (s[0] === void 0 || s[1] === void 0) return o;
    let a = Ql(s[0]),
      u = Ql(s[1]),
      l = Math.max(s[0].length, s[1].length),
      f = s.length === 3 && s[2] !== void 0 ? Math.max(Math.abs(Ql(s[2])), 1) : 1,
      h = XS;
    u < a && ((f *= -1), (h = JS));
    let g = xy(s[0]) || xy(s[1]),
      _ = g ? l : 1,
      y = 0;
    for (let S = a; h(S, u) && o.length < t; S += f) {
      if (((i.remaining -= _), i.remaining < 0)) return;
      let w;
      if (e) ((w = String.fromCharCode(S)), w === '\\' && (w = ''));
      else if (((w = String(S)), g)) {
        let D = l - w.length;
        if (D > 0) {
          let T = new Array(D + 1).join('0');
          S < 0 ? (w = '-' + T + w.slice(1)) : (w = T + w);
        }
      }
      if (y + w.length > r) break;
      (o.push(w), (y += w.length));
    }
    return o;
  }
  function Do(n, e, t, r, i, s, o, a) {
    if (((o.remaining -= US), i > r)) return [n];
    let u = [''],
      l = [],
      f = 0,
      h = !1,
      p = !0,
      g = n,
      _ = !1,
      y = !1,
      S = '';
    for (;;) {
      let w = Ly(n, g, o);
      if (!w) {
        let ve = S + n;
        return mi(u, l, ve, [''], e, t, h, o);
      }
      w.unmatched && (g = zS(g, o));
      let D = S + w.pre,
        T = () => mi(u, l, D + '{' + w.body + '}' + w.post, [''], e, t, h, o);
      if (/\$$/.test(w.pre)) {
        S = '';
        let ve = [];
        if (
          ((u = mi(u, l, D + '{' + w.body + '}', [''], e, t, h && !w.post.length, o, ve)),
          (l = ve),
          (p = !1),
          !w.post.length)
        )
          break;
        ((n = w.post), (g = g.slice(w.end + 1)));
        continue;
      }
      let L = Ay.test(w.body),
        I = ky.test(w.body),
        z = L || I,
        ee = w.body.indexOf(',') >= 0;
      if (!z && !ee) {
        let ve = BS(w.body, r - i, o);
        if (o.remaining < 0) return T();
        if (w.post.length && ve !== 'topLevelSeq') {
          if (!_ && f < s) {
            if (KS(w.post, o)) {
              (f++,
                (o.rewrote = !0),
                (n = w.pre + '{' + w.body + yi + w.post),
                (g = g.slice(0, w.end) + yi + g.slice(w.end + 1)),
                (a = !0));
              continue;
            }
            if (o.remaining < 0) return T();
            _ = !0;
          }
          if (!y) {
            let et = VS(w.post, o);
            if (o.remaining < 0) return T();
            if (et >= 0) {
              ((p = !1),
                (S = D + '{' + w.body + '}' + w.post.slice(0, et + 1)),
                (n = w.post.slice(et + 1)),
                (g = g.slice(w.end + 1 + et + 1)));
              continue;
            }
            y = !0;
          }
        }
        if (ve === 'nestedSeq') {
          let et = Do(w.body, e, t, r, i + 1, s, o, !1);
          if (o.remaining < 0) return T();
          ((S = ''), (p = !1));
          let $t = [],
            De = mi(u, l, D, et.map(Ey), e, t, h && !w.post.length, o, $t);
          if (o.remaining < 0) return T();
          if (((u = De), (l = $t), !w.post.length)) break;
          ((n = w.post), (g = g.slice(w.end + 1)));
          continue;
        }
        ((p = !1), (S = D + '{' + w.body + '}'), (n = w.post), (g = g.slice(w.end + 1)));
        continue;
      }
      ((S = ''), p && ((h = a && !z), (p = !1)));
      let Se;
      if (z) {
        if (((Se = QS(w.body, I, e, t, o)), !Se)) return T();
      } else {
        let ve = GS(w.body, o);
        if (!ve) return T();
        if (ve.length === 1 && ve[0] !== void 0) {
          if (((ve = Do(ve[0], e, t, r, i + 1, s, o, !1).map(Ey)), o.remaining < 0)) return T();
          if (ve.length === 1) {
            let De = [],
              mt = mi(u, l, D + ve[0], [''], e, t, h && !w.post.length, o, De);
            if (o.remaining < 0) return T();
            if (((u = mt), (l = De), !w.post.length)) break;
            ((n = w.post), (g = g.slice(w.end + 1)));
            continue;
          }
        }
        let et = h && !w.post.length && !D;
        for (let De = 0; et && De < u.length; De++) u[De] && (et = !1);
        Se = [];
        let $t = 0;
        e: for (let De = 0; De < ve.length; De++) {
          let mt = Do(ve[De], e, t, r, i + 1, s, o, !1);
          if (o.remaining < 0) return T();
          for (let it = 0; it < mt.length; it++) {
            let Tt = mt[it];
            if (et && !Tt) continue;
            let yt = jy(Tt, o);
            if (Se.length >= e || $t + yt > t) break e;
            (Se.push(Tt), ($t += yt));
          }
        }
      }
      let pe = [],
        sn = mi(u, l, D, Se, e, t, h && !w.post.length, o, pe);
      if (o.remaining < 0) return T();
      if (((u = sn), (l = pe), !w.post.length)) break;
      ((n = w.post), (g = g.slice(w.end + 1)));
    }
    return u;
  }
});
var Uy = O((Ro) => {
  'use strict';
  Object.defineProperty(Ro, '__esModule', { value: !0 });
  Ro.assertValidPattern = void 0;
  var YS = 1024 * 64,
    ZS = (n) => {
      if (typeof n != 'string') throw new TypeError('invalid pattern');
      if (n.length > YS) throw new TypeError('pattern is too long');
    };
  Ro.assertValidPattern = ZS;
});
var zy = O((Po) => {
  'use strict';
  Object.defineProperty(Po, '__esModule', { value: !0 });
  Po.parseClass = void 0;
  var eD = {
      '[:alnum:]': ['\\p{L}\\p{Nl}\\p{Nd}', !0],
      '[:alpha:]': ['\\p{L}\\p{Nl}', !0],
      '[:ascii:]': ['\\x00-\\x7f', !1],
      '[:blank:]': ['\\p{Zs}\\t', !0],
      '[:cntrl:]': ['\\p{Cc}', !0],
      '[:digit:]': ['\\p{Nd}', !0],
      '[:graph:]': ['\\p{Z}\\p{C}', !0, !0],
      '[:lower:]': ['\\p{Ll}', !0],
      '[:print:]': ['\\p{C}', !0],
      '[:punct:]': ['\\p{P}', !0],
      '[:space:]': ['\\p{Z}\\t\\r\\n\\v\\f', !0],
      '[:upper:]': ['\\p{Lu}', !0],
      '[:word:]': ['\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}', !0],
      '[:xdigit:]': ['A-Fa-f0-9', !1],
    },
    us = (n) => n.replace(/[[\]\\-]/g, '\\$&'),
    tD = (n) => n.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&'),
    Wy = (n) => n.join(''),
    nD = (n, e) => {
      let t = e;
      if (n.charAt(t) !== '[') throw new Error('not in a brace expression');
      let r = [],
        i = [],
        s = t + 1,
        o = !1,
        a = !1,
        u = !1,
        l = !1,
        f = t,
        h = '';
      e: for (; s < n.length;) {
        let y = n.charAt(s);
        if ((y === '!' || y === '^') && s === t + 1) {
          ((l = !0), s++);
          continue;
        }
        if (y === ']' && o && !u) {
          f = s + 1;
          break;
        }
        if (((o = !0), y === '\\' && !u)) {
          ((u = !0), s++);
          continue;
        }
        if (y === '[' && !u) {
          for (let [S, [w, D, T]] of Object.entries(eD))
            if (n.startsWith(S, s)) {
              if (h) return ['$.', !1, n.length - t, !0];
              ((s += S.length), T ? i.push(w) : r.push(w), (a = a || D));
              continue e;
            }
        }
        if (((u = !1), h)) {
          (y > h ? r.push(us(h) + '-' + us(y)) : y === h && r.push(us(y)), (h = ''), s++);
          continue;
        }
        if (n.startsWith('-]', s + 1)) {
          (r.push(us(y + '-')), (s += 2));
          continue;
        }
        if (n.startsWith('-', s + 1)) {
          ((h = y), (s += 2));
          continue;
        }
        (r.push(us(y)), s++);
      }
      if (f < s) return ['', !1, 0, !1];
      if (!r.length && !i.length) return ['$.', !1, n.length - t, !0];
      if (i.length === 0 && r.length === 1 && /^\\?.$/.test(r[0]) && !l) {
        let y = r[0].length === 2 ? r[0].slice(-1) : r[0];
        return [tD(y), !1, f - t, !1];
      }
      let p = '[' + (l ? '^' : '') + Wy(r) + ']',
        g = '[' + (l ? '' : '^') + Wy(i) + ']';
      return [r.length && i.length ? '(' + p + '|' + g + ')' : r.length ? p : g, a, f - t, !0];
    };
  Po.parseClass = nD;
});
var Oo = O((To) => {
  'use strict';
  Object.defineProperty(To, '__esModule', { value: !0 });
  To.unescape = void 0;
  var rD = (n, { windowsPathsNoEscape: e = !1, magicalBraces: t = !0 } = {}) =>
    t
      ? e
        ? n.replace(/\[([^/\\])\]/g, '$1')
        : n.replace(/((?!\\).|^)\[([^/\\])\]/g, '$1$2').replace(/\\([^/])/g, '$1')
      : e
        ? n.replace(/\[([^/\\{}])\]/g, '$1')
        : n.replace(/((?!\\).|^)\[([^/\\{}])\]/g, '$1$2').replace(/\\([^/{}])/g, '$1');
  To.unescape = rD;
});
var nd = O((Mo) => {
  'use strict';
  var St;
  Object.defineProperty(Mo, '__esModule', { value: !0 });
  Mo.AST = void 0;
  var iD = zy(),
    Eo = Oo(),
    sD = new Set(['!', '?', '+', '*', '@']),
    ed = (n) => sD.has(n),
    Ky = (n) => ed(n.type),
    oD = new Map([
      ['!', ['@']],
      ['?', ['?', '@']],
      ['@', ['@']],
      ['*', ['*', '+', '?', '@']],
      ['+', ['+', '@']],
    ]),
    aD = new Map([
      ['!', ['?']],
      ['@', ['?']],
      ['+', ['?', '*']],
    ]),
    cD = new Map([
      ['!', ['?', '@']],
      ['?', ['?', '@']],
      ['@', ['?', '@']],
      ['*', ['*', '+', '?', '@']],
      ['+', ['+', '@', '?', '*']],
    ]),
    By = new Map([
      ['!', new Map([['!', '@']])],
      [
        '?',
        new Map([
          ['*', '*'],
          ['+', '*'],
        ]),
      ],
      [
        '@',
        new Map([
          ['!', '!'],
          ['?', '?'],
          ['@', '@'],
          ['*', '*'],
          ['+', '+'],
        ]),
      ],
      [
        '+',
        new Map([
          ['?', '*'],
          ['*', '*'],
        ]),
      ],
    ]),
    uD = '(?!(?:^|/)\\.\\.?(?:$|/))',
    xo = '(?!\\.)',
    lD = new Set(['[', '.']),
    dD = new Set(['..', '.']),
    fD = new Set('().*{}+?[]^$\\!'),
    hD = (n) => n.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&'),
    td = '[^/]',
    Vy = td + '*?',
    Gy = td + '+?',
    pD = 0,
    qo = class {
      type;
      #n;
      #r;
      #i = !1;
      #e = [];
      #t;
      #a;
      #u;
      #c = !1;
      #s;
      #o;
      #l = !1;
      id = ++pD;
      get depth() {
        return (this.#t?.depth ?? -1) + 1;
      }
      [Symbol.for('nodejs.util.inspect.custom')]() {
        return {
          '@@type': 'AST',
          id: this.id,
          type: this.type,
          root: this.#n.id,
          parent: this.#t?.id,
          depth: this.depth,
          partsLength: this.#e.length,
          parts: this.#e,
        };
      }
      constructor(e, t, r = {}) {
        ((this.type = e),
          e && (this.#r = !0),
          (this.#t = t),
          (this.#n = this.#t ? this.#t.#n : this),
          (this.#s = this.#n === this ? r : this.#n.#s),
          (this.#u = this.#n === this ? [] : this.#n.#u),
          e === '!' && !this.#n.#c && this.#u.push(this),
          (this.#a = this.#t ? this.#t.#e.length : 0));
      }
      get hasMagic() {
        if (this.#r !== void 0) return this.#r;
        for (let e of this.#e) if (typeof e != 'string' && (e.type || e.hasMagic)) return (this.#r = !0);
        return this.#r;
      }
      toString() {
        return this.#o !== void 0
          ? this.#o
          : this.type
            ? (this.#o = this.type + '(' + this.#e.map((e) => String(e)).join('|') + ')')
            : (this.#o = this.#e.map((e) => String(e)).join(''));
      }
      #y() {
        if (this !== this.#n) throw new Error('should only call on root');
        if (this.#c) return this;
        (this.toString(), (this.#c = !0));
        let e;
        for (; (e = this.#u.pop());) {
          if (e.type !== '!') continue;
          let t = e,
            r = t.#t;
          for (; r;) {
            for (let i = t.#a + 1; !r.type && i < r.#e.length; i++)
              for (let s of e.#e) {
                if (typeof s == 'string') throw new Error('string part in extglob AST??');
                s.copyIn(r.#e[i]);
              }
            ((t = r), (r = t.#t));
          }
        }
        return this;
      }
      push(...e) {
        for (let t of e)
          if (t !== '') {
            if (typeof t != 'string' && !(t instanceof St && t.#t === this)) throw new Error('invalid part: ' + t);
            this.#e.push(t);
          }
      }
      toJSON() {
        let e =
          this.type === null
            ? this.#e.slice().map((t) => (typeof t == 'string' ? t : t.toJSON()))
            : [this.type, ...this.#e.map((t) => t.toJSON())];
        return (
          this.isStart() && !this.type && e.unshift([]),
          this.isEnd() && (this === this.#n || (this.#n.#c && this.#t?.type === '!')) && e.push({}),
          e
        );
      }
      isStart() {
        if (this.#n === this) return !0;
        if (!this.#t?.isStart()) return !1;
        if (this.#a === 0) return !0;
        let e = this.#t;
        for (let t = 0; t < this.#a; t++) {
          let r = e.#e[t];
          if (!(r instanceof St && r.type === '!')) return !1;
        }
        return !0;
      }
      isEnd() {
        if (this.#n === this || this.#t?.type === '!') return !0;
        if (!this.#t?.isEnd()) return !1;
        if (!this.type) return this.#t?.isEnd();
        let e = this.#t ? this.#t.#e.length : 0;
        return this.#a === e - 1;
      }
      copyIn(e) {
        typeof e == 'string' ? this.push(e) : this.push(e.clone(this));
      }
      clone(e) {
        let t = new St(this.type, e);
        for (let r of this.#e) t.copyIn(r);
        return t;
      }
      static #d(e, t, r, i, s) {
        let o = i.maxExtglobRecursion ?? 2,
          a = !1,
          u = !1,
          l = -1,
          f = !1;
        if (t.type === null) {
          let y = r,
            S = '';
          for (; y < e.length;) {
            let w = e.charAt(y++);
            if (a || w === '\\') {
              ((a = !a), (S += w));
              continue;
            }
            if (u) {
              (y === l + 1 ? (w === '^' || w === '!') && (f = !0) : w === ']' && !(y === l + 2 && f) && (u = !1),
                (S += w));
              continue;
            } else if (w === '[') {
              ((u = !0), (l = y), (f = !1), (S += w));
              continue;
            }
            if (!i.noext && ed(w) && e.charAt(y) === '(' && s <= o) {
              (t.push(S), (S = ''));
              let T = new St(w, t);
              ((y = St.#d(e, T, y, i, s + 1)), t.push(T));
              continue;
            }
            S += w;
          }
          return (t.push(S), y);
        }
        let h = r + 1,
          p = new St(null, t),
          g = [],
          _ = '';
        for (; h < e.length;) {
          let y = e.charAt(h++);
          if (a || y === '\\') {
            ((a = !a), (_ += y));
            continue;
          }
          if (u) {
            (h === l + 1 ? (y === '^' || y === '!') && (f = !0) : y === ']' && !(h === l + 2 && f) && (u = !1),
              (_ += y));
            continue;
          } else if (y === '[') {
            ((u = !0), (l = h), (f = !1), (_ += y));
            continue;
          }
          if (!i.noext && ed(y) && e.charAt(h) === '(' && (s <= o || (t && t.#f(y)))) {
            let w = t && t.#f(y) ? 0 : 1;
            (p.push(_), (_ = ''));
            let D = new St(y, p);
            (p.push(D), (h = St.#d(e, D, h, i, s + w)));
            continue;
          }
          if (y === '|') {
            (p.push(_), (_ = ''), g.push(p), (p = new St(null, t)));
            continue;
          }
          if (y === ')') return (_ === '' && t.#e.length === 0 && (t.#l = !0), p.push(_), (_ = ''), t.push(...g, p), h);
          _ += y;
        }
        return ((t.type = null), (t.#r = void 0), (t.#e = [e.substring(r - 1)]), h);
      }
      #_(e) {
        return this.#p(e, aD);
      }
      #p(e, t = oD) {
        if (!e || typeof e != 'object' || e.type !== null || e.#e.length !== 1 || this.type === null) return !1;
        let r = e.#e[0];
        return !r || typeof r != 'object' || r.type === null ? !1 : this.#f(r.type, t);
      }
      #f(e, t = cD) {
        return !!t.get(this.type)?.includes(e);
      }
      #v(e, t) {
        let r = e.#e[0],
          i = new St(null, r, this.options);
        (i.#e.push(''), r.push(i), this.#g(e, t));
      }
      #g(e, t) {
        let r = e.#e[0];
        this.#e.splice(t, 1, ...r.#e);
        for (let i of r.#e) typeof i == 'object' && (i.#t = this);
        this.#o = void 0;
      }
      #C(e) {
        return !!By.get(this.type)?.has(e);
      }
      #b(e) {
        if (
          !e ||
          typeof e != 'object' ||
          e.type !== null ||
          e.#e.length !== 1 ||
          this.type === null ||
          this.#e.length !== 1
        )
          return !1;
        let t = e.#e[0];
        return !t || typeof t != 'object' || t.type === null ? !1 : this.#C(t.type);
      }
      #w(e) {
        let t = By.get(this.type),
          r = e.#e[0],
          i = t?.get(r.type);
        if (!i) return !1;
        this.#e = r.#e;
        for (let s of this.#e) typeof s == 'object' && (s.#t = this);
        ((this.type = i), (this.#o = void 0), (this.#l = !1));
      }
      static fromGlob(e, t = {}) {
        let r = new St(null, void 0, t);
        return (St.#d(e, r, 0, t, 0), r);
      }
      toMMPattern() {
        if (this !== this.#n) return this.#n.toMMPattern();
        let e = this.toString(),
          [t, r, i, s] = this.toRegExpSource();
        if (!(i || this.#r || (this.#s.nocase && !this.#s.nocaseMagicOnly && e.toUpperCase() !== e.toLowerCase())))
          return r;
        let a = (this.#s.nocase ? 'i' : '') + (s ? 'u' : '');
        return Object.assign(new RegExp(`^${t}$`, a), { _src: t, _glob: e });
      }
      get options() {
        return this.#s;
      }
      toRegExpSource(e) {
        let t = e ?? !!this.#s.dot;
        if ((this.#n === this && (this.#h(), this.#y()), !Ky(this))) {
          let u = this.isStart() && this.isEnd() && !this.#e.some((g) => typeof g != 'string'),
            l = this.#e
              .map((g) => {
                let [_, y, S, w] = typeof g == 'string' ? St.#S(g, this.#r, u) : g.toRegExpSource(e);
                return ((this.#r = this.#r || S), (this.#i = this.#i || w), _);
              })
              .join(''),
            f = '';
          if (this.isStart() && typeof this.#e[0] == 'string' && !(this.#e.length === 1 && dD.has(this.#e[0]))) {
            let _ = lD,
              y =
                (t && _.has(l.charAt(0))) ||
                (l.startsWith('\\.') && _.has(l.charAt(2))) ||
                (l.startsWith('\\.\\.') && _.has(l.charAt(4))),
              S = !t && !e && _.has(l.charAt(0));
            f = y ? uD : S ? xo : '';
          }
          let h = '';
          return (
            this.isEnd() && this.#n.#c && this.#t?.type === '!' && (h = '(?:$|\\/)'),
            [f + l + h, (0, Eo.unescape)(l), (this.#r = !!this.#r), this.#i]
          );
        }
        let r = this.type === '*' || this.type === '+',
          i = this.type === '!' ? '(?:(?!(?:' : '(?:',
          s = this.#m(t);
        if (this.isStart() && this.isEnd() && !s && this.type !== '!') {
          let u = this.toString(),
            l = this;
          return ((l.#e = [u]), (l.type = null), (l.#r = void 0), [u, (0, Eo.unescape)(this.toString()), !1, !1]);
        }
        let o = !r || e || t || !xo ? '' : this.#m(!0);
        (o === s && (o = ''), o && (s = `(?:${s})(?:${o})*?`));
        let a = '';
        if (this.type === '!' && this.#l) a = (this.isStart() && !t ? xo : '') + Gy;
        else {
          let u =
            this.type === '!'
              ? '))' + (this.isStart() && !t && !e ? xo : '') + Vy + ')'
              : this.type === '@'
                ? ')'
                : this.type === '?'
                  ? ')?'
                  : this.type === '+' && o
                    ? ')'
                    : this.type === '*' && o
                      ? ')?'
                      : `)${this.type}`;
          a = i + s + u;
        }
        return [a, (0, Eo.unescape)(s), (this.#r = !!this.#r), this.#i];
      }
      #h() {
        if (Ky(this)) {
          let e = 0,
            t = !1;
          do {
            t = !0;
            for (let r = 0; r < this.#e.length; r++) {
              let i = this.#e[r];
              typeof i == 'object' &&
                (i.#h(),
                this.#p(i)
                  ? ((t = !1), this.#g(i, r))
                  : this.#_(i)
                    ? ((t = !1), this.#v(i, r))
                    : this.#b(i) && ((t = !1), this.#w(i)));
            }
          } while (!t && ++e < 10);
        } else for (let e of this.#e) typeof e == 'object' && e.#h();
        this.#o = void 0;
      }
      #m(e) {
        return this.#e
          .map((t) => {
            if (typeof t == 'string') throw new Error('string type in extglob ast??');
            let [r, i, s, o] = t.toRegExpSource(e);
            return ((this.#i = this.#i || o), r);
          })
          .filter((t) => !(this.isStart() && this.isEnd()) || !!t)
          .join('|');
      }
      static #S(e, t, r = !1) {
        let i = !1,
          s = '',
          o = !1,
          a = !1;
        for (let u = 0; u < e.length; u++) {
          let l = e.charAt(u);
          if (i) {
            ((i = !1), (s += (fD.has(l) ? '\\' : '') + l));
            continue;
          }
          if (l === '*') {
            if (a) continue;
            ((a = !0), (s += r && /^[*]+$/.test(e) ? Gy : Vy), (t = !0));
            continue;
          } else a = !1;
          if (l === '\\') {
            u === e.length - 1 ? (s += '\\\\') : (i = !0);
            continue;
          }
          if (l === '[') {
            let [f, h, p, g] = (0, iD.parseClass)(e, u);
            if (p) {
              ((s += f), (o = o || h), (u += p - 1), (t = t || g));
              continue;
            }
          }
          if (l === '?') {
            ((s += td), (t = !0));
            continue;
          }
          s += hD(l);
        }
        return [s, (0, Eo.unescape)(e), !!t, o];
      }
    };
  Mo.AST = qo;
  St = qo;
});
var rd = O((Io) => {
  'use strict';
  Object.defineProperty(Io, '__esModule', { value: !0 });
  Io.escape = void 0;
  var gD = (n, { windowsPathsNoEscape: e = !1, magicalBraces: t = !1 } = {}) =>
    t
      ? e
        ? n.replace(/[?*()[\]{}]/g, '[$&]')
        : n.replace(/[?*()[\]\\{}]/g, '\\$&')
      : e
        ? n.replace(/[?*()[\]]/g, '[$&]')
        : n.replace(/[?*()[\]\\]/g, '\\$&');
  Io.escape = gD;
});
var id = O((U) => {
  'use strict';
  Object.defineProperty(U, '__esModule', { value: !0 });
  U.unescape =
    U.escape =
    U.AST =
    U.Minimatch =
    U.match =
    U.makeRe =
    U.braceExpand =
    U.defaults =
    U.filter =
    U.GLOBSTAR =
    U.sep =
    U.minimatch =
      void 0;
  var mD = Hy(),
    No = Uy(),
    Qy = nd(),
    yD = rd(),
    _D = Oo(),
    vD = (n, e, t = {}) => (
      (0, No.assertValidPattern)(e),
      !t.nocomment && e.charAt(0) === '#' ? !1 : new xr(e, t).match(n)
    );
  U.minimatch = vD;
  var CD = /^\*+([^+@!?*[(]*)$/,
    bD = (n) => (e) => !e.startsWith('.') && e.endsWith(n),
    wD = (n) => (e) => e.endsWith(n),
    SD = (n) => ((n = n.toLowerCase()), (e) => !e.startsWith('.') && e.toLowerCase().endsWith(n)),
    DD = (n) => ((n = n.toLowerCase()), (e) => e.toLowerCase().endsWith(n)),
    RD = /^\*+\.\*+$/,
    PD = (n) => !n.startsWith('.') && n.includes('.'),
    TD = (n) => n !== '.' && n !== '..' && n.includes('.'),
    OD = /^\.\*+$/,
    ED = (n) => n !== '.' && n !== '..' && n.startsWith('.'),
    xD = /^\*+$/,
    qD = (n) => n.length !== 0 && !n.startsWith('.'),
    MD = (n) => n.length !== 0 && n !== '.' && n !== '..',
    ID = /^\?+([^+@!?*[(]*)?$/,
    ND = ([n, e = '']) => {
      let t = Yy([n]);
      return e ? ((e = e.toLowerCase()), (r) => t(r) && r.toLowerCase().endsWith(e)) : t;
    },
    FD = ([n, e = '']) => {
      let t = Zy([n]);
      return e ? ((e = e.toLowerCase()), (r) => t(r) && r.toLowerCase().endsWith(e)) : t;
    },
    jD = ([n, e = '']) => {
      let t = Zy([n]);
      return e ? (r) => t(r) && r.endsWith(e) : t;
    },
    LD = ([n, e = '']) => {
      let t = Yy([n]);
      return e ? (r) => t(r) && r.endsWith(e) : t;
    },
    Yy = ([n]) => {
      let e = n.length;
      return (t) => t.length === e && !t.startsWith('.');
    },
    Zy = ([n]) => {
      let e = n.length;
      return (t) => t.length === e && t !== '.' && t !== '..';
    },
    e_ =
      typeof process == 'object' && process
        ? (typeof process.env == 'object' && process.env && process.env.__MINIMATCH_TESTING_PLATFORM__) ||
          process.platform
        : 'posix',
    Xy = { win32: { sep: '\\' }, posix: { sep: '/' } };
  U.sep = e_ === 'win32' ? Xy.win32.sep : Xy.posix.sep;
  U.minimatch.sep = U.sep;
  U.GLOBSTAR = Symbol('globstar **');
  U.minimatch.GLOBSTAR = U.GLOBSTAR;
  var AD = '[^/]',
    kD = AD + '*?',
    $D = '(?:(?!(?:\\/|^)(?:\\.{1,2})($|\\/)).)*?',
    HD = '(?:(?!(?:\\/|^)\\.).)*?',
    UD =
      (n, e = {}) =>
      (t) =>
        (0, U.minimatch)(t, n, e);
  U.filter = UD;
  U.minimatch.filter = U.filter;
  var Vt = (n, e = {}) => Object.assign({}, n, e),
    WD = (n) => {
      if (!n || typeof n != 'object' || !Object.keys(n).length) return U.minimatch;
      let e = U.minimatch;
      return Object.assign((r, i, s = {}) => e(r, i, Vt(n, s)), {
        Minimatch: class extends e.Minimatch {
          constructor(i, s = {}) {
            super(i, Vt(n, s));
          }
          static defaults(i) {
            return e.defaults(Vt(n, i)).Minimatch;
          }
        },
        AST: class extends e.AST {
          constructor(i, s, o = {}) {
            super(i, s, Vt(n, o));
          }
          static fromGlob(i, s = {}) {
            return e.AST.fromGlob(i, Vt(n, s));
          }
        },
        unescape: (r, i = {}) => e.unescape(r, Vt(n, i)),
        escape: (r, i = {}) => e.escape(r, Vt(n, i)),
        filter: (r, i = {}) => e.filter(r, Vt(n, i)),
        defaults: (r) => e.defaults(Vt(n, r)),
        makeRe: (r, i = {}) => e.makeRe(r, Vt(n, i)),
        braceExpand: (r, i = {}) => e.braceExpand(r, Vt(n, i)),
        match: (r, i, s = {}) => e.match(r, i, Vt(n, s)),
        sep: e.sep,
        GLOBSTAR: U.GLOBSTAR,
      });
    };
  U.defaults = WD;
  U.minimatch.defaults = U.defaults;
  var zD = (n, e = {}) => (
    (0, No.assertValidPattern)(n),
    e.nobrace || !/\{(?:(?!\{).)*\}/.test(n) ? [n] : (0, mD.expand)(n, { max: e.braceExpandMax })
  );
  U.braceExpand = zD;
  U.minimatch.braceExpand = U.braceExpand;
  var KD = (n, e = {}) => new xr(n, e).makeRe();
  U.makeRe = KD;
  U.minimatch.makeRe = U.makeRe;
  var BD = (n, e, t = {}) => {
    let r = new xr(e, t);
    return ((n = n.filter((i) => r.match(i))), r.options.nonull && !n.length && n.push(e), n);
  };
  U.match = BD;
  U.minimatch.match = U.match;
  var Jy = /[?*]|[+@!]\(.*?\)|\[|\]/,
    VD = (n) => n.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, '\\$&'),
    xr = class {
      options;
      set;
      pattern;
      windowsPathsNoEscape;
      nonegate;
      negate;
      comment;
      empty;
      preserveMultipleSlashes;
      partial;
      globSet;
      globParts;
      nocase;
      isWindows;
      platform;
      windowsNoMagicRoot;
      maxGlobstarRecursion;
      regexp;
      constructor(e, t = {}) {
        ((0, No.assertValidPattern)(e),
          (t = t || {}),
          (this.options = t),
          (this.maxGlobstarRecursion = t.maxGlobstarRecursion ?? 200),
          (this.pattern = e),
          (this.platform = t.platform || e_),
          (this.isWindows = this.platform === 'win32'));
        let r = 'allowWindowsEscape';
        ((this.windowsPathsNoEscape = !!t.windowsPathsNoEscape || t[r] === !1),
          this.windowsPathsNoEscape && (this.pattern = this.pattern.replace(/\\/g, '/')),
          (this.preserveMultipleSlashes = !!t.preserveMultipleSlashes),
          (this.regexp = null),
          (this.negate = !1),
          (this.nonegate = !!t.nonegate),
          (this.comment = !1),
          (this.empty = !1),
          (this.partial = !!t.partial),
          (this.nocase = !!this.options.nocase),
          (this.windowsNoMagicRoot =
            t.windowsNoMagicRoot !== void 0 ? t.windowsNoMagicRoot : !!(this.isWindows && this.nocase)),
          (this.globSet = []),
          (this.globParts = []),
          (this.set = []),
          this.make());
      }
      hasMagic() {
        if (this.options.magicalBraces && this.set.length > 1) return !0;
        for (let e of this.set) for (let t of e) if (typeof t != 'string') return !0;
        return !1;
      }
      debug(...e) {}
      make() {
        let e = this.pattern,
          t = this.options;
        if (!t.nocomment && e.charAt(0) === '#') {
          this.comment = !0;
          return;
        }
        if (!e) {
          this.empty = !0;
          return;
        }
        (this.parseNegate(),
          (this.globSet = [...new Set(this.braceExpand())]),
          t.debug && (this.debug = (...s) => console.error(...s)),
          this.debug(this.pattern, this.globSet));
        let r = this.globSet.map((s) => this.slashSplit(s));
        ((this.globParts = this.preprocess(r)), this.debug(this.pattern, this.globParts));
        let i = this.globParts.map((s, o, a) => {
          if (this.isWindows && this.windowsNoMagicRoot) {
            let u = s[0] === '' && s[1] === '' && (s[2] === '?' || !Jy.test(s[2])) && !Jy.test(s[3]),
              l = /^[a-z]:/i.test(s[0]);
            if (u) return [...s.slice(0, 4), ...s.slice(4).map((f) => this.parse(f))];
            if (l) return [s[0], ...s.slice(1).map((f) => this.parse(f))];
          }
          return s.map((u) => this.parse(u));
        });
        if ((this.debug(this.pattern, i), (this.set = i.filter((s) => s.indexOf(!1) === -1)), this.isWindows))
          for (let s = 0; s < this.set.length; s++) {
            let o = this.set[s];
            o[0] === '' &&
              o[1] === '' &&
              this.globParts[s][2] === '?' &&
              typeof o[3] == 'string' &&
              /^[a-z]:$/i.test(o[3]) &&
              (o[2] = '?');
          }
        this.debug(this.pattern, this.set);
      }
      preprocess(e) {
        if (this.options.noglobstar) for (let r of e) for (let i = 0; i < r.length; i++) r[i] === '**' && (r[i] = '*');
        let { optimizationLevel: t = 1 } = this.options;
        return (
          t >= 2
            ? ((e = this.firstPhasePreProcess(e)), (e = this.secondPhasePreProcess(e)))
            : t >= 1
              ? (e = this.levelOneOptimize(e))
              : (e = this.adjascentGlobstarOptimize(e)),
          e
        );
      }
      adjascentGlobstarOptimize(e) {
        return e.map((t) => {
          let r = -1;
          for (; (r = t.indexOf('**', r + 1)) !== -1;) {
            let i = r;
            for (; t[i + 1] === '**';) i++;
            i !== r && t.splice(r, i - r);
          }
          return t;
        });
      }
      levelOneOptimize(e) {
        return e.map(
          (t) => (
            (t = t.reduce((r, i) => {
              let s = r[r.length - 1];
              return i === '**' && s === '**'
                ? r
                : i === '..' && s && s !== '..' && s !== '.' && s !== '**'
                  ? (r.pop(), r)
                  : (r.push(i), r);
            }, [])),
            t.length === 0 ? [''] : t
          ),
        );
      }
      levelTwoFileOptimize(e) {
        Array.isArray(e) || (e = this.slashSplit(e));
        let t = !1;
        do {
          if (((t = !1), !this.preserveMultipleSlashes)) {
            for (let i = 1; i < e.length - 1; i++) {
              let s = e[i];
              (i === 1 && s === '' && e[0] === '') || ((s === '.' || s === '') && ((t = !0), e.splice(i, 1), i--));
            }
            e[0] === '.' && e.length === 2 && (e[1] === '.' || e[1] === '') && ((t = !0), e.pop());
          }
          let r = 0;
          for (; (r = e.indexOf('..', r + 1)) !== -1;) {
            let i = e[r - 1];
            i &&
              i !== '.' &&
              i !== '..' &&
              i !== '**' &&
              !(this.isWindows && /^[a-z]:$/i.test(i)) &&
              ((t = !0), e.splice(r - 1, 2), (r -= 2));
          }
        } while (t);
        return e.length === 0 ? [''] : e;
      }
      firstPhasePreProcess(e) {
        let t = !1;
        do {
          t = !1;
          for (let r of e) {
            let i = -1;
            for (; (i = r.indexOf('**', i + 1)) !== -1;) {
              let o = i;
              for (; r[o + 1] === '**';) o++;
              o > i && r.splice(i + 1, o - i);
              let a = r[i + 1],
                u = r[i + 2],
                l = r[i + 3];
              if (a !== '..' || !u || u === '.' || u === '..' || !l || l === '.' || l === '..') continue;
              ((t = !0), r.splice(i, 1));
              let f = r.slice(0);
              ((f[i] = '**'), e.push(f), i--);
            }
            if (!this.preserveMultipleSlashes) {
              for (let o = 1; o < r.length - 1; o++) {
                let a = r[o];
                (o === 1 && a === '' && r[0] === '') || ((a === '.' || a === '') && ((t = !0), r.splice(o, 1), o--));
              }
              r[0] === '.' && r.length === 2 && (r[1] === '.' || r[1] === '') && ((t = !0), r.pop());
            }
            let s = 0;
            for (; (s = r.indexOf('..', s + 1)) !== -1;) {
              let o = r[s - 1];
              if (o && o !== '.' && o !== '..' && o !== '**') {
                t = !0;
                let u = s === 1 && r[s + 1] === '**' ? ['.'] : [];
                (r.splice(s - 1, 2, ...u), r.length === 0 && r.push(''), (s -= 2));
              }
            }
          }
        } while (t);
        return e;
      }
      secondPhasePreProcess(e) {
        for (let t = 0; t < e.length - 1; t++)
          for (let r = t + 1; r < e.length; r++) {
            let i = this.partsMatch(e[t], e[r], !this.preserveMultipleSlashes);
            if (i) {
              ((e[t] = []), (e[r] = i));
              break;
            }
          }
        return e.filter((t) => t.length);
      }
      partsMatch(e, t, r = !1) {
        let i = 0,
          s = 0,
          o = [],
          a = '';
        for (; i < e.length && s < t.length;)
          if (e[i] === t[s]) (o.push(a === 'b' ? t[s] : e[i]), i++, s++);
          else if (r && e[i] === '**' && t[s] === e[i + 1]) (o.push(e[i]), i++);
          else if (r && t[s] === '**' && e[i] === t[s + 1]) (o.push(t[s]), s++);
          else if (e[i] === '*' && t[s] && (this.options.dot || !t[s].startsWith('.')) && t[s] !== '**') {
            if (a === 'b') return !1;
            ((a = 'a'), o.push(e[i]), i++, s++);
          } else if (t[s] === '*' && e[i] && (this.options.dot || !e[i].startsWith('.')) && e[i] !== '**') {
            if (a === 'a') return !1;
            ((a = 'b'), o.push(t[s]), i++, s++);
          } else return !1;
        return e.length === t.length && o;
      }
      parseNegate() {
        if (this.nonegate) return;
        let e = this.pattern,
          t = !1,
          r = 0;
        for (let i = 0; i < e.length && e.charAt(i) === '!'; i++) ((t = !t), r++);
        (r && (this.pattern = e.slice(r)), (this.negate = t));
      }
      matchOne(e, t, r = !1) {
        let i = 0,
          s = 0;
        if (this.isWindows) {
          let a = typeof e[0] == 'string' && /^[a-z]:$/i.test(e[0]),
            u = !a && e[0] === '' && e[1] === '' && e[2] === '?' && /^[a-z]:$/i.test(e[3]),
            l = typeof t[0] == 'string' && /^[a-z]:$/i.test(t[0]),
            f = !l && t[0] === '' && t[1] === '' && t[2] === '?' && typeof t[3] == 'string' && /^[a-z]:$/i.test(t[3]),
            h = u ? 3 : a ? 0 : void 0,
            p = f ? 3 : l ? 0 : void 0;
          if (typeof h == 'number' && typeof p == 'number') {
            let [g, _] = [e[h], t[p]];
            g.toLowerCase() === _.toLowerCase() && ((t[p] = g), (s = p), (i = h));
          }
        }
        let { optimizationLevel: o = 1 } = this.options;
        return (
          o >= 2 && (e = this.levelTwoFileOptimize(e)),
          t.includes(U.GLOBSTAR) ? this.#n(e, t, r, i, s) : this.#i(e, t, r, i, s)
        );
      }
      #n(e, t, r, i, s) {
        let o = t.indexOf(U.GLOBSTAR, s),
          a = t.lastIndexOf(U.GLOBSTAR),
          [u, l, f] = r ? [t.slice(s, o), t.slice(o + 1), []] : [t.slice(s, o), t.slice(o + 1, a), t.slice(a + 1)];
        if (u.length) {
          let D = e.slice(i, i + u.length);
          if (!this.#i(D, u, r, 0, 0)) return !1;
          ((i += u.length), (s += u.length));
        }
        let h = 0;
        if (f.length) {
          if (f.length + i > e.length) return !1;
          let D = e.length - f.length;
          if (this.#i(e, f, r, D, 0)) h = f.length;
          else {
            if (e[e.length - 1] !== '' || i + f.length === e.length || (D--, !this.#i(e, f, r, D, 0))) return !1;
            h = f.length + 1;
          }
        }
        if (!l.length) {
          let D = !!h;
          for (let T = i; T < e.length - h; T++) {
            let L = String(e[T]);
            if (((D = !0), L === '.' || L === '..' || (!this.options.dot && L.startsWith('.')))) return !1;
          }
          return r || D;
        }
        let p = [[[], 0]],
          g = p[0],
          _ = 0,
          y = [0];
        for (let D of l) D === U.GLOBSTAR ? (y.push(_), (g = [[], 0]), p.push(g)) : (g[0].push(D), _++);
        let S = p.length - 1,
          w = e.length - h;
        for (let D of p) D[1] = w - (y[S--] + D[0].length);
        return !!this.#r(e, p, i, 0, r, 0, !!h);
      }
      #r(e, t, r, i, s, o, a) {
        let u = t[i];
        if (!u) {
          for (let h = r; h < e.length; h++) {
            a = !0;
            let p = e[h];
            if (p === '.' || p === '..' || (!this.options.dot && p.startsWith('.'))) return !1;
          }
          return a;
        }
        let [l, f] = u;
        for (; r <= f;) {
          if (this.#i(e.slice(0, r + l.length), l, s, r, 0) && o < this.maxGlobstarRecursion) {
            let g = this.#r(e, t, r + l.length, i + 1, s, o + 1, a);
            if (g !== !1) return g;
          }
          let p = e[r];
          if (p === '.' || p === '..' || (!this.options.dot && p.startsWith('.'))) return !1;
          r++;
        }
        return s || null;
      }
      #i(e, t, r, i, s) {
        let o, a, u, l;
        for (o = i, a = s, l = e.length, u = t.length; o < l && a < u; o++, a++) {
          this.debug('matchOne loop');
          let f = t[a],
            h = e[o];
          if ((this.debug(t, f, h), f === !1 || f === U.GLOBSTAR)) return !1;
          let p;
          if (
            (typeof f == 'string'
              ? ((p = h === f), this.debug('string match', f, h, p))
              : ((p = f.test(h)), this.debug('pattern match', f, h, p)),
            !p)
          )
            return !1;
        }
        if (o === l && a === u) return !0;
        if (o === l) return r;
        if (a === u) return o === l - 1 && e[o] === '';
        throw new Error('wtf?');
      }
      braceExpand() {
        return (0, U.braceExpand)(this.pattern, this.options);
      }
      parse(e) {
        (0, No.assertValidPattern)(e);
        let t = this.options;
        if (e === '**') return U.GLOBSTAR;
        if (e === '') return '';
        let r,
          i = null;
        (r = e.match(xD))
          ? (i = t.dot ? MD : qD)
          : (r = e.match(CD))
            ? (i = (t.nocase ? (t.dot ? DD : SD) : t.dot ? wD : bD)(r[1]))
            : (r = e.match(ID))
              ? (i = (t.nocase ? (t.dot ? FD : ND) : t.dot ? jD : LD)(r))
              : (r = e.match(RD))
                ? (i = t.dot ? TD : PD)
                : (r = e.match(OD)) && (i = ED);
        let s = Qy.AST.fromGlob(e, this.options).toMMPattern();
        return (i && typeof s == 'object' && Reflect.defineProperty(s, 'test', { value: i }), s);
      }
      makeRe() {
        if (this.regexp || this.regexp === !1) return this.regexp;
        let e = this.set;
        if (!e.length) return ((this.regexp = !1), this.regexp);
        let t = this.options,
          r = t.noglobstar ? kD : t.dot ? $D : HD,
          i = new Set(t.nocase ? ['i'] : []),
          s = e
            .map((u) => {
              let l = u.map((h) => {
                if (h instanceof RegExp) for (let p of h.flags.split('')) i.add(p);
                return typeof h == 'string' ? VD(h) : h === U.GLOBSTAR ? U.GLOBSTAR : h._src;
              });
              l.forEach((h, p) => {
                let g = l[p + 1],
                  _ = l[p - 1];
                h !== U.GLOBSTAR ||
                  _ === U.GLOBSTAR ||
                  (_ === void 0
                    ? g !== void 0 && g !== U.GLOBSTAR
                      ? (l[p + 1] = '(?:\\/|' + r + '\\/)?' + g)
                      : (l[p] = r)
                    : g === void 0
                      ? (l[p - 1] = _ + '(?:\\/|\\/' + r + ')?')
                      : g !== U.GLOBSTAR && ((l[p - 1] = _ + '(?:\\/|\\/' + r + '\\/)' + g), (l[p + 1] = U.GLOBSTAR)));
              });
              let f = l.filter((h) => h !== U.GLOBSTAR);
              if (this.partial && f.length >= 1) {
                let h = [];
                for (let p = 1; p <= f.length; p++) h.push(f.slice(0, p).join('/'));
                return '(?:' + h.join('|') + ')';
              }
              return f.join('/');
            })
            .join('|'),
          [o, a] = e.length > 1 ? ['(?:', ')'] : ['', ''];
        ((s = '^' + o + s + a + '$'),
          this.partial && (s = '^(?:\\/|' + o + s.slice(1, -1) + a + ')$'),
          this.negate && (s = '^(?!' + s + ').+$'));
        try {
          this.regexp = new RegExp(s, [...i].join(''));
        } catch {
          this.regexp = !1;
        }
        return this.regexp;
      }
      slashSplit(e) {
        return this.preserveMultipleSlashes
          ? e.split('/')
          : this.isWindows && /^\/\/[^/]+/.test(e)
            ? ['', ...e.split(/\/+/)]
            : e.split(/\/+/);
      }
      match(e, t = this.partial) {
        if ((this.debug('match', e, this.pattern), this.comment)) return !1;
        if (this.empty) return e === '';
        if (e === '/' && t) return !0;
        let r = this.options;
        this.isWindows && (e = e.split('\\').join('/'));
        let i = this.slashSplit(e);
        this.debug(this.pattern, 'split', i);
        let s = this.set;
        this.debug(this.pattern, 'set', s);
        let o = i[i.length - 1];
        if (!o) for (let a = i.length - 2; !o && a >= 0; a--) o = i[a];
        for (let a of s) {
          let u = i;
          if ((r.matchBase && a.length === 1 && (u = [o]), this.matchOne(u, a, t)))
            return r.flipNegate ? !0 : !this.negate;
        }
        return r.flipNegate ? !1 : this.negate;
      }
      static defaults(e) {
        return U.minimatch.defaults(e).Minimatch;
      }
    };
  U.Minimatch = xr;
  var GD = nd();
  Object.defineProperty(U, 'AST', {
    enumerable: !0,
    get: function () {
      return GD.AST;
    },
  });
  var XD = rd();
  Object.defineProperty(U, 'escape', {
    enumerable: !0,
    get: function () {
      return XD.escape;
    },
  });
  var JD = Oo();
  Object.defineProperty(U, 'unescape', {
    enumerable: !0,
    get: function () {
      return JD.unescape;
    },
  });
  U.minimatch.AST = Qy.AST;
  U.minimatch.Minimatch = xr;
  U.minimatch.escape = yD.escape;
  U.minimatch.unescape = _D.unescape;
});
var sd = O((Hn) => {
  'use strict';
  var QD =
      (Hn && Hn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    YD =
      (Hn && Hn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    ZD =
      (Hn && Hn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && QD(t, e, r[i]);
          return (YD(t, e), t);
        };
      })();
  Object.defineProperty(Hn, '__esModule', { value: !0 });
  Hn.matchGlobPattern = nR;
  var eR = ZD(id()),
    tR = require('vscode');
  function nR(n, e) {
    let t;
    if (typeof n == 'string') t = n.replace(/\\/g, '/');
    else
      try {
        let i = tR.Uri.parse(typeof n.baseUri == 'string' ? n.baseUri : n.baseUri.uri);
        t = i.with({ path: i.path + '/' + n.pattern }).fsPath.replace(/\\/g, '/');
      } catch {
        return !1;
      }
    let r = new eR.Minimatch(t, { noext: !0 });
    return r.makeRe() ? r.match(e.fsPath) : !1;
  }
});
var dd = O((gr) => {
  'use strict';
  Object.defineProperty(gr, '__esModule', { value: !0 });
  gr.DiagnosticFeature = gr.DiagnosticPullMode = gr.vsdiag = void 0;
  var Te = require('vscode'),
    we = V(),
    rR = sd(),
    ls = re();
  function Fo(n, e) {
    return (n[e] === void 0 && (n[e] = {}), n[e]);
  }
  var Nt;
  (function (n) {
    let e;
    (function (t) {
      ((t.full = 'full'), (t.unChanged = 'unChanged'));
    })((e = n.DocumentDiagnosticReportKind || (n.DocumentDiagnosticReportKind = {})));
  })(Nt || (gr.vsdiag = Nt = {}));
  var ds;
  (function (n) {
    ((n.onType = 'onType'), (n.onSave = 'onSave'), (n.onFocus = 'onFocus'));
  })(ds || (gr.DiagnosticPullMode = ds = {}));
  var Ye;
  (function (n) {
    ((n.active = 'open'), (n.reschedule = 'reschedule'), (n.outDated = 'drop'));
  })(Ye || (Ye = {}));
  var ze;
  (function (n) {
    ((n[(n.document = 1)] = 'document'), (n[(n.workspace = 2)] = 'workspace'));
  })(ze || (ze = {}));
  var hn;
  (function (n) {
    function e(t) {
      return t instanceof Te.Uri ? t.toString() : t.uri.toString();
    }
    n.asKey = e;
  })(hn || (hn = {}));
  var od = class {
      documentPullStates;
      workspacePullStates;
      constructor() {
        ((this.documentPullStates = new Map()), (this.workspacePullStates = new Map()));
      }
      track(e, t, r) {
        let i = e === ze.document ? this.documentPullStates : this.workspacePullStates,
          [s, o, a] = t instanceof Te.Uri ? [t.toString(), t, r] : [t.uri.toString(), t.uri, t.version],
          u = i.get(s);
        return (u === void 0 && ((u = { document: o, pulledVersion: a, resultId: void 0 }), i.set(s, u)), u);
      }
      update(e, t, r, i) {
        let s = e === ze.document ? this.documentPullStates : this.workspacePullStates,
          [o, a, u, l] = t instanceof Te.Uri ? [t.toString(), t, r, i] : [t.uri.toString(), t.uri, t.version, r],
          f = s.get(o);
        f === void 0
          ? ((f = { document: a, pulledVersion: u, resultId: l }), s.set(o, f))
          : ((f.pulledVersion = u), (f.resultId = l));
      }
      unTrack(e, t) {
        let r = hn.asKey(t);
        (e === ze.document ? this.documentPullStates : this.workspacePullStates).delete(r);
      }
      tracks(e, t) {
        let r = hn.asKey(t);
        return (e === ze.document ? this.documentPullStates : this.workspacePullStates).has(r);
      }
      tracksSameVersion(e, t) {
        let r = t.uri.toString(),
          s = (e === ze.document ? this.documentPullStates : this.workspacePullStates).get(r);
        return s !== void 0 && s.pulledVersion === t.version;
      }
      getResultId(e, t) {
        let r = hn.asKey(t);
        return (e === ze.document ? this.documentPullStates : this.workspacePullStates).get(r)?.resultId;
      }
      getAllResultIds() {
        let e = [];
        for (let [t, r] of this.workspacePullStates)
          (this.documentPullStates.has(t) && (r = this.documentPullStates.get(t)),
            r.resultId !== void 0 && e.push({ uri: t, value: r.resultId }));
        return e;
      }
    },
    ad = class {
      isDisposed;
      client;
      visibleDocuments;
      options;
      onDidChangeDiagnosticsEmitter;
      provider;
      diagnostics;
      openRequests;
      pendingDocumentForgets;
      documentStates;
      workspaceErrorCounter;
      workspaceCancellation;
      workspaceTimeout;
      constructor(e, t, r) {
        ((this.client = e),
          (this.visibleDocuments = t),
          (this.options = r),
          (this.isDisposed = !1),
          (this.onDidChangeDiagnosticsEmitter = new Te.EventEmitter()),
          (this.provider = this.createProvider()),
          (this.diagnostics = this.createDiagnosticCollection()),
          (this.openRequests = new Map()),
          (this.pendingDocumentForgets = new Map()),
          (this.documentStates = new od()),
          (this.workspaceErrorCounter = 0));
      }
      createDiagnosticCollection() {
        return this.client.clientOptions.diagnosticCollectionProvider === void 0
          ? Te.languages.createDiagnosticCollection(this.options.identifier)
          : this.client.clientOptions.diagnosticCollectionProvider.create(
              this.options.identifier,
              ls.DiagnosticCollectionSource.pull,
            );
      }
      knows(e, t) {
        let r = t instanceof Te.Uri ? t : t.uri;
        return this.documentStates.tracks(e, t) || this.openRequests.has(r.toString());
      }
      knowsSameVersion(e, t) {
        let r = this.openRequests.get(t.uri.toString());
        return r === void 0
          ? this.documentStates.tracksSameVersion(e, t)
          : r.state === Ye.reschedule
            ? !0
            : r.state === Ye.outDated
              ? !1
              : r.version === t.version;
      }
      forget(e, t) {
        this.documentStates.unTrack(e, t);
      }
      cancelPendingForget(e) {
        this.pendingDocumentForgets.delete(hn.asKey(e));
      }
      pull(e, t) {
        if (this.isDisposed) return;
        let r = e instanceof Te.Uri ? e : e.uri;
        this.pullAsync(e).then(
          () => {
            t && t();
          },
          (i) => {
            this.client.error(`Document pull failed for text document ${r.toString()}`, i, !1);
          },
        );
      }
      async pullAsync(e, t) {
        if (this.isDisposed) return;
        let r = e instanceof Te.Uri,
          i = r ? e : e.uri,
          s = i.toString();
        t = r ? t : e.version;
        let o = this.openRequests.get(s),
          a = r ? this.documentStates.track(ze.document, e, t) : this.documentStates.track(ze.document, e);
        if (o === void 0) {
          let u = new Te.CancellationTokenSource();
          this.openRequests.set(s, { state: Ye.active, document: e, version: t, tokenSource: u });
          let l, f;
          try {
            l = (await this.provider.provideDiagnostics(e, a.resultId, u.token)) ?? {
              kind: Nt.DocumentDiagnosticReportKind.full,
              items: [],
            };
          } catch (h) {
            if (
              h instanceof ls.LSPCancellationError &&
              we.DiagnosticServerCancellationData.is(h.data) &&
              h.data.retriggerRequest === !1
            )
              f = { state: Ye.outDated, document: e };
            else if (h instanceof Te.CancellationError) f = { state: Ye.reschedule, document: e };
            else throw (this.openRequests.delete(s), h);
          }
          if (((f = f ?? this.openRequests.get(s)), f === void 0)) {
            (this.client.error(`Lost request state in diagnostic pull model. Clearing diagnostics for ${s}`),
              this.diagnostics.delete(i));
            return;
          }
          if ((this.openRequests.delete(s), !this.visibleDocuments.isVisible(e))) {
            this.documentStates.unTrack(ze.document, e);
            return;
          }
          if (f.state === Ye.outDated) return;
          (l !== void 0 &&
            (l.kind === Nt.DocumentDiagnosticReportKind.full && this.diagnostics.set(i, l.items),
            (a.pulledVersion = t),
            (a.resultId = l.resultId)),
            f.state === Ye.reschedule && this.pull(e));
        } else
          o.state === Ye.active
            ? (o.tokenSource.cancel(), this.openRequests.set(s, { state: Ye.reschedule, document: o.document }))
            : o.state === Ye.outDated && this.openRequests.set(s, { state: Ye.reschedule, document: o.document });
      }
      forgetDocument(e) {
        if (this.isDisposed) return;
        let t = e instanceof Te.Uri ? e : e.uri,
          r = t.toString(),
          i = this.openRequests.get(r);
        if (this.options.workspaceDiagnostics && t.scheme !== 'untitled') {
          if (i !== void 0) this.openRequests.set(r, { state: Ye.reschedule, document: e });
          else {
            let s = Symbol();
            (this.pendingDocumentForgets.set(r, s),
              this.pull(e, () => {
                this.pendingDocumentForgets.get(r) === s &&
                  (this.pendingDocumentForgets.delete(r), this.forget(ze.document, e));
              }));
          }
          this.forget(ze.workspace, e);
        } else
          (i !== void 0 &&
            (i.state === Ye.active && i.tokenSource.cancel(),
            this.openRequests.set(r, { state: Ye.outDated, document: e })),
            this.diagnostics.delete(t),
            this.forget(ze.document, e));
      }
      pullWorkspace() {
        this.isDisposed ||
          this.pullWorkspaceAsync().then(
            () => {
              this.workspaceTimeout = (0, we.RAL)().timer.setTimeout(() => {
                this.pullWorkspace();
              }, 2e3);
            },
            (e) => {
              (!(e instanceof ls.LSPCancellationError) &&
                !we.DiagnosticServerCancellationData.is(e.data) &&
                (this.client.error('Workspace diagnostic pull failed.', e, !1), this.workspaceErrorCounter++),
                this.workspaceErrorCounter <= 5 &&
                  (this.workspaceTimeout = (0, we.RAL)().timer.setTimeout(() => {
                    this.pullWorkspace();
                  }, 2e3)));
            },
          );
      }
      async pullWorkspaceAsync() {
        if (!this.provider.provideWorkspaceDiagnostics || this.isDisposed) return;
        (this.workspaceCancellation !== void 0 &&
          (this.workspaceCancellation.cancel(), (this.workspaceCancellation = void 0)),
          (this.workspaceCancellation = new Te.CancellationTokenSource()));
        let e = this.documentStates
          .getAllResultIds()
          .map((t) => ({ uri: this.client.protocol2CodeConverter.asUri(t.uri), value: t.value }));
        await this.provider.provideWorkspaceDiagnostics(e, this.workspaceCancellation.token, (t) => {
          if (!(!t || this.isDisposed))
            for (let r of t.items)
              (r.kind === Nt.DocumentDiagnosticReportKind.full &&
                (this.documentStates.tracks(ze.document, r.uri) || this.diagnostics.set(r.uri, r.items)),
                this.documentStates.update(ze.workspace, r.uri, r.version ?? void 0, r.resultId));
        });
      }
      createProvider() {
        let e = {
          onDidChangeDiagnostics: this.onDidChangeDiagnosticsEmitter.event,
          provideDiagnostics: (t, r, i) => {
            let s = (a, u, l) => {
                let f = {
                  identifier: this.options.identifier,
                  textDocument: { uri: this.client.code2ProtocolConverter.asUri(a instanceof Te.Uri ? a : a.uri) },
                  previousResultId: u,
                };
                return this.isDisposed === !0 || !this.client.isRunning()
                  ? { kind: Nt.DocumentDiagnosticReportKind.full, items: [] }
                  : this.client.sendRequest(we.DocumentDiagnosticRequest.type, f, l).then(
                      async (h) => {
                        if (this.isDisposed) return { kind: Nt.DocumentDiagnosticReportKind.full, items: [] };
                        if (l.isCancellationRequested) throw new Te.CancellationError();
                        return h == null
                          ? { kind: Nt.DocumentDiagnosticReportKind.full, items: [] }
                          : h.kind === we.DocumentDiagnosticReportKind.Full
                            ? {
                                kind: Nt.DocumentDiagnosticReportKind.full,
                                resultId: h.resultId,
                                items: await this.client.protocol2CodeConverter.asDiagnostics(h.items, l),
                              }
                            : { kind: Nt.DocumentDiagnosticReportKind.unChanged, resultId: h.resultId };
                      },
                      (h) =>
                        this.client.handleFailedRequest(
                          we.DocumentDiagnosticRequest.type,
                          l,
                          h,
                          { kind: Nt.DocumentDiagnosticReportKind.full, items: [] },
                          !0,
                          !0,
                        ),
                    );
              },
              o = this.client.middleware;
            return o.provideDiagnostics ? o.provideDiagnostics(t, r, i, s) : s(t, r, i);
          },
        };
        return (
          this.options.workspaceDiagnostics &&
            (e.provideWorkspaceDiagnostics = (t, r, i) => {
              let s = async (l) =>
                  l.kind === we.DocumentDiagnosticReportKind.Full
                    ? {
                        kind: Nt.DocumentDiagnosticReportKind.full,
                        uri: this.client.protocol2CodeConverter.asUri(l.uri),
                        resultId: l.resultId,
                        version: l.version,
                        items: await this.client.protocol2CodeConverter.asDiagnostics(l.items, r),
                      }
                    : {
                        kind: Nt.DocumentDiagnosticReportKind.unChanged,
                        uri: this.client.protocol2CodeConverter.asUri(l.uri),
                        resultId: l.resultId,
                        version: l.version,
                      },
                o = (l) => {
                  let f = [];
                  for (let h of l) f.push({ uri: this.client.code2ProtocolConverter.asUri(h.uri), value: h.value });
                  return f;
                },
                a = (l, f, h) => {
                  let p = (0, we.RAL)().crypto.randomUUID(),
                    g = this.client.onProgress(we.WorkspaceDiagnosticRequest.partialResult, p, async (y) => {
                      if (y == null) {
                        h(null);
                        return;
                      }
                      let S = { items: [] };
                      for (let w of y.items)
                        try {
                          S.items.push(await s(w));
                        } catch (D) {
                          this.client.error('Converting workspace diagnostics failed.', D);
                        }
                      h(S);
                    }),
                    _ = { identifier: this.options.identifier, previousResultIds: o(l), partialResultToken: p };
                  return this.isDisposed === !0 || !this.client.isRunning()
                    ? { items: [] }
                    : this.client.sendRequest(we.WorkspaceDiagnosticRequest.type, _, f).then(
                        async (y) => {
                          if (f.isCancellationRequested) return { items: [] };
                          let S = { items: [] };
                          for (let w of y.items) S.items.push(await s(w));
                          return (g.dispose(), h(S), { items: [] });
                        },
                        (y) => (
                          g.dispose(),
                          this.client.handleFailedRequest(we.DocumentDiagnosticRequest.type, f, y, { items: [] })
                        ),
                      );
                },
                u = this.client.middleware;
              return u.provideWorkspaceDiagnostics ? u.provideWorkspaceDiagnostics(t, r, i, a) : a(t, r, i);
            }),
          e
        );
      }
      dispose() {
        ((this.isDisposed = !0), this.workspaceCancellation?.cancel(), this.workspaceTimeout?.dispose());
        for (let [e, t] of this.openRequests)
          (t.state === Ye.active && t.tokenSource.cancel(),
            this.openRequests.set(e, { state: Ye.outDated, document: t.document }));
        this.client.clientOptions.diagnosticCollectionProvider !== void 0
          ? this.client.clientOptions.diagnosticCollectionProvider.dispose(
              this.diagnostics,
              ls.DiagnosticCollectionSource.pull,
            )
          : this.diagnostics.dispose();
      }
    },
    cd = class {
      client;
      diagnosticRequestor;
      lastDocumentToPull;
      documents;
      timeoutHandle;
      isDisposed;
      constructor(e, t) {
        ((this.client = e),
          (this.diagnosticRequestor = t),
          (this.documents = new we.LinkedMap()),
          (this.isDisposed = !1));
      }
      add(e) {
        if (this.isDisposed === !0) return;
        let t = hn.asKey(e);
        this.documents.has(t) || (this.documents.set(t, e, we.Touch.Last), (this.lastDocumentToPull = e));
      }
      remove(e) {
        let t = hn.asKey(e);
        if ((this.documents.delete(t), this.documents.size === 0)) {
          this.stop();
          return;
        } else if (t === this.lastDocumentToPullKey()) {
          let r = this.documents.before(t);
          r === void 0 ? this.stop() : (this.lastDocumentToPull = r);
        }
      }
      trigger() {
        ((this.lastDocumentToPull = this.documents.last), this.runLoop());
      }
      runLoop() {
        if (this.isDisposed !== !0) {
          if (this.documents.size === 0) {
            this.stop();
            return;
          }
          this.lastDocumentToPull !== void 0 &&
            this.timeoutHandle === void 0 &&
            (this.timeoutHandle = (0, we.RAL)().timer.setTimeout(() => {
              let e = this.documents.first;
              if (e === void 0) return;
              let t = hn.asKey(e);
              this.diagnosticRequestor
                .pullAsync(e)
                .catch((r) => {
                  this.client.error(`Document pull failed for text document ${t}`, r, !1);
                })
                .finally(() => {
                  ((this.timeoutHandle = void 0),
                    this.documents.set(t, e, we.Touch.Last),
                    t !== this.lastDocumentToPullKey() && this.runLoop());
                });
            }, 500));
        }
      }
      dispose() {
        ((this.isDisposed = !0), this.stop(), this.documents.clear(), (this.lastDocumentToPull = void 0));
      }
      stop() {
        (this.timeoutHandle?.dispose(), (this.timeoutHandle = void 0), (this.lastDocumentToPull = void 0));
      }
      lastDocumentToPullKey() {
        return this.lastDocumentToPull !== void 0 ? hn.asKey(this.lastDocumentToPull) : void 0;
      }
    },
    ud = class {
      disposable;
      diagnosticRequestor;
      activeTextDocument;
      backgroundScheduler;
      constructor(e, t, r) {
        let i = Object.assign({ onChange: !1, onSave: !1, onFocus: !1 }, e.clientOptions.diagnosticPullOptions),
          s = e.protocol2CodeConverter.asDocumentSelector(r.documentSelector),
          o = [],
          a = (D, T) =>
            !(
              typeof D == 'string' ||
              (D.language !== void 0 && D.language !== '*') ||
              (D.scheme !== void 0 && D.scheme !== '*' && D.scheme !== T.scheme) ||
              (D.pattern !== void 0 && !(0, rR.matchGlobPattern)(D.pattern, T))
            ),
          u = (D) => {
            let T = r.documentSelector;
            if (i.match !== void 0) return i.match(T, D);
            for (let L of T) if (we.TextDocumentFilter.is(L) && a(L, D)) return !0;
            return !1;
          },
          l = (D) => (D instanceof Te.Uri ? u(D) : Te.languages.match(s, D) > 0 && t.isVisible(D)),
          f = (D) => Te.languages.match(s, D.document) > 0 && t.isVisible(D.notebook.uri),
          h = (D) =>
            D instanceof Te.Uri
              ? this.activeTextDocument?.uri.toString() === D.toString()
              : this.activeTextDocument === D;
        ((this.diagnosticRequestor = new ad(e, t, r)),
          (this.backgroundScheduler = new cd(e, this.diagnosticRequestor)));
        let p = (D) => {
            !l(D) || !r.interFileDependencies || h(D) || i.onChange === !1 || this.backgroundScheduler.add(D);
          },
          g = (D, T) => (i.filter === void 0 || !i.filter(D, T)) && this.diagnosticRequestor.knows(ze.document, D);
        ((this.activeTextDocument = Te.window.activeTextEditor?.document),
          o.push(
            Te.window.onDidChangeActiveTextEditor((D) => {
              let T = this.activeTextDocument;
              ((this.activeTextDocument = D?.document),
                T !== void 0 && p(T),
                this.activeTextDocument !== void 0 &&
                  (this.backgroundScheduler.remove(this.activeTextDocument),
                  i.onFocus === !0 &&
                    l(this.activeTextDocument) &&
                    g(this.activeTextDocument, ds.onFocus) &&
                    this.diagnosticRequestor.pull(this.activeTextDocument)));
            }),
          ));
        let _ = e.getFeature(we.DidOpenTextDocumentNotification.method);
        o.push(
          _.onNotificationSent((D) => {
            let T = D.textDocument;
            if (l(T)) {
              if (
                (this.diagnosticRequestor.cancelPendingForget(T),
                this.diagnosticRequestor.knowsSameVersion(ze.document, T))
              )
                return;
              this.diagnosticRequestor.pull(T, () => {
                p(T);
              });
            }
          }),
        );
        let y = e.getFeature(we.NotebookDocumentSyncRegistrationType.method);
        (o.push(
          y.onOpenNotificationSent((D) => {
            for (let T of D.getCells())
              f(T) &&
                (this.diagnosticRequestor.cancelPendingForget(T.document),
                this.diagnosticRequestor.pull(T.document, () => {
                  p(T.document);
                }));
          }),
        ),
          o.push(
            t.onOpen((D) => {
              for (let T of D) {
                if (this.diagnosticRequestor.knows(ze.document, T)) continue;
                let L = T.toString(),
                  I;
                for (let z of Te.workspace.textDocuments)
                  if (L === z.uri.toString()) {
                    I = z;
                    break;
                  }
                I !== void 0 &&
                  l(I) &&
                  this.diagnosticRequestor.pull(I, () => {
                    p(I);
                  });
              }
            }),
          ));
        let S = new Set();
        for (let D of Te.workspace.textDocuments)
          l(D) &&
            (this.diagnosticRequestor.pull(D, () => {
              p(D);
            }),
            S.add(D.uri.toString()));
        for (let D of Te.workspace.notebookDocuments)
          for (let T of D.getCells())
            f(T) &&
              (this.diagnosticRequestor.pull(T.document, () => {
                p(T.document);
              }),
              S.add(T.document.uri.toString()));
        if (i.onTabs === !0)
          for (let D of t.getResources())
            !S.has(D.toString()) &&
              l(D) &&
              this.diagnosticRequestor.pull(D, () => {
                p(D);
              });
        if (i.onChange === !0) {
          let D = e.getFeature(we.DidChangeTextDocumentNotification.method);
          (o.push(
            D.onNotificationSent(async (T) => {
              let L = T.textDocument;
              g(L, ds.onType) &&
                this.diagnosticRequestor.pull(L, () => {
                  this.backgroundScheduler.trigger();
                });
            }),
          ),
            o.push(
              y.onChangeNotificationSent(async (T) => {
                let I = (T.cells?.textContent || []).map((pe) =>
                    T.notebook.getCells().find((sn) => sn.document.uri.toString() === pe.document.uri.toString()),
                  ),
                  z = new Set();
                for (let pe of I)
                  pe &&
                    f(pe) &&
                    (z.add(pe.document.uri.toString()),
                    this.diagnosticRequestor.pull(pe.document, () => {
                      this.backgroundScheduler.trigger();
                    }));
                let ee = T.cells?.structure?.didClose || [];
                for (let pe of ee) this.diagnosticRequestor.forgetDocument(pe.document);
                let Se = T.cells?.structure?.didOpen || [];
                for (let pe of Se)
                  f(pe) &&
                    (z.add(pe.document.uri.toString()),
                    this.diagnosticRequestor.pull(pe.document, () => {
                      this.backgroundScheduler.trigger();
                    }));
                if (r.interFileDependencies && T.cells?.structure !== void 0)
                  for (let pe of T.notebook.getCells())
                    f(pe) &&
                      !z.has(pe.document.uri.toString()) &&
                      this.diagnosticRequestor.pull(pe.document, () => {
                        this.backgroundScheduler.trigger();
                      });
              }),
            ));
        }
        if (i.onSave === !0) {
          let D = e.getFeature(we.DidSaveTextDocumentNotification.method);
          (o.push(
            D.onNotificationSent((T) => {
              let L = T.textDocument;
              g(L, ds.onSave) && this.diagnosticRequestor.pull(T.textDocument);
            }),
          ),
            o.push(
              y.onSaveNotificationSent((T) => {
                for (let L of T.getCells()) f(L) && this.diagnosticRequestor.pull(L.document);
              }),
            ));
        }
        let w = e.getFeature(we.DidCloseTextDocumentNotification.method);
        (o.push(
          w.onAboutToSendNotification((D) => {
            this.cleanUpDocument(D.textDocument);
          }),
        ),
          o.push(
            y.onCloseNotificationSent((D) => {
              for (let T of D.getCells()) this.cleanUpDocument(T.document);
            }),
          ),
          o.push(
            t.onClose((D) => {
              for (let T of D) this.cleanUpDocument(T);
            }),
          ),
          this.diagnosticRequestor.onDidChangeDiagnosticsEmitter.event(() => {
            for (let D of Te.workspace.textDocuments) l(D) && this.diagnosticRequestor.pull(D);
          }),
          r.workspaceDiagnostics === !0 &&
            r.identifier !== 'da348dc5-c30a-4515-9d98-31ff3be38d14' &&
            this.diagnosticRequestor.pullWorkspace(),
          (this.disposable = Te.Disposable.from(...o, this.backgroundScheduler, this.diagnosticRequestor)));
      }
      get onDidChangeDiagnosticsEmitter() {
        return this.diagnosticRequestor.onDidChangeDiagnosticsEmitter;
      }
      get diagnostics() {
        return this.diagnosticRequestor.provider;
      }
      forget(e) {
        this.cleanUpDocument(e);
      }
      cleanUpDocument(e) {
        (this.backgroundScheduler.remove(e),
          this.diagnosticRequestor.knows(ze.document, e) && this.diagnosticRequestor.forgetDocument(e));
      }
    },
    ld = class extends ls.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, we.DocumentDiagnosticRequest.type);
      }
      fillClientCapabilities(e) {
        let t = Fo(Fo(e, 'textDocument'), 'diagnostic');
        ((t.relatedInformation = !0),
          (t.tagSupport = { valueSet: [we.DiagnosticTag.Unnecessary, we.DiagnosticTag.Deprecated] }),
          (t.codeDescriptionSupport = !0),
          (t.dataSupport = !0),
          (t.dynamicRegistration = !0),
          (t.relatedDocumentSupport = !1),
          (t.markupMessageSupport = !1),
          (Fo(Fo(e, 'workspace'), 'diagnostics').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(we.DiagnosticRefreshRequest.type, async () => {
          for (let o of this.getAllProviders()) o.onDidChangeDiagnosticsEmitter.fire();
        });
        let [i, s] = this.getRegistration(t, e.diagnosticProvider);
        !i || !s || this.register({ id: i, registerOptions: s });
      }
      clear() {
        super.clear();
      }
      refresh() {
        for (let e of this.getAllProviders()) e.onDidChangeDiagnosticsEmitter.fire();
      }
      registerLanguageProvider(e) {
        let t = new ud(this._client, this._client.visibleDocuments, e);
        return [t.disposable, t];
      }
    };
  gr.DiagnosticFeature = ld;
});
var r_ = O((pn) => {
  'use strict';
  var iR =
      (pn && pn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    sR =
      (pn && pn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    pd =
      (pn && pn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && iR(t, e, r[i]);
          return (sR(t, e), t);
        };
      })();
  Object.defineProperty(pn, '__esModule', { value: !0 });
  pn.NotebookDocumentSyncFeature = void 0;
  var Ee = pd(require('vscode')),
    Un = pd(V()),
    oR = V(),
    t_ = pd(zt()),
    aR = sd();
  function n_(n, e) {
    return (n[e] === void 0 && (n[e] = {}), n[e]);
  }
  var _i;
  (function (n) {
    let e;
    (function (t) {
      function r(p, g) {
        return { version: p.version, uri: g.asUri(p.uri) };
      }
      t.asVersionedNotebookDocumentIdentifier = r;
      function i(p, g, _) {
        let y = Un.NotebookDocument.create(_.asUri(p.uri), p.notebookType, p.version, s(g, _));
        return (Object.keys(p.metadata).length > 0 && (y.metadata = o(p.metadata)), y);
      }
      t.asNotebookDocument = i;
      function s(p, g) {
        return p.map((_) => a(_, g));
      }
      t.asNotebookCells = s;
      function o(p) {
        return l(new Set(), p);
      }
      t.asMetadata = o;
      function a(p, g) {
        let _ = Un.NotebookCell.create(u(p.kind), g.asUri(p.document.uri));
        return (
          Object.keys(p.metadata).length > 0 && (_.metadata = o(p.metadata)),
          p.executionSummary !== void 0 &&
            t_.number(p.executionSummary.executionOrder) &&
            t_.boolean(p.executionSummary.success) &&
            (_.executionSummary = {
              executionOrder: p.executionSummary.executionOrder,
              success: p.executionSummary.success,
            }),
          _
        );
      }
      t.asNotebookCell = a;
      function u(p) {
        switch (p) {
          case Ee.NotebookCellKind.Markup:
            return Un.NotebookCellKind.Markup;
          case Ee.NotebookCellKind.Code:
            return Un.NotebookCellKind.Code;
        }
      }
      function l(p, g) {
        if (p.has(g)) throw new Error("Can't deep copy cyclic structures.");
        if (Array.isArray(g)) {
          let _ = [];
          for (let y of g)
            if ((y !== null && typeof y == 'object') || Array.isArray(y)) _.push(l(p, y));
            else {
              if (y instanceof RegExp) throw new Error("Can't transfer regular expressions to the server");
              _.push(y);
            }
          return _;
        } else {
          let _ = Object.keys(g),
            y = Object.create(null);
          for (let S of _) {
            let w = g[S];
            if ((w !== null && typeof w == 'object') || Array.isArray(w)) y[S] = l(p, w);
            else {
              if (w instanceof RegExp) throw new Error("Can't transfer regular expressions to the server");
              y[S] = w;
            }
          }
          return y;
        }
      }
      function f(p, g) {
        let _ = g.asChangeTextDocumentParams(p, p.document.uri, p.document.version);
        return { document: _.textDocument, changes: _.contentChanges };
      }
      t.asTextContentChange = f;
      function h(p, g) {
        let _ = Object.create(null);
        if ((p.metadata && (_.metadata = n.c2p.asMetadata(p.metadata)), p.cells !== void 0)) {
          let y = Object.create(null),
            S = p.cells;
          (S.structure &&
            (y.structure = {
              array: {
                start: S.structure.array.start,
                deleteCount: S.structure.array.deleteCount,
                cells:
                  S.structure.array.cells !== void 0
                    ? S.structure.array.cells.map((w) => n.c2p.asNotebookCell(w, g))
                    : void 0,
              },
              didOpen:
                S.structure.didOpen !== void 0
                  ? S.structure.didOpen.map((w) => g.asOpenTextDocumentParams(w.document).textDocument)
                  : void 0,
              didClose:
                S.structure.didClose !== void 0
                  ? S.structure.didClose.map((w) => g.asCloseTextDocumentParams(w.document).textDocument)
                  : void 0,
            }),
            S.data !== void 0 && (y.data = S.data.map((w) => n.c2p.asNotebookCell(w, g))),
            S.textContent !== void 0 && (y.textContent = S.textContent.map((w) => n.c2p.asTextContentChange(w, g))),
            Object.keys(y).length > 0 && (_.cells = y));
        }
        return _;
      }
      t.asNotebookDocumentChangeEvent = h;
    })((e = n.c2p || (n.c2p = {})));
  })(_i || (_i = {}));
  var fd;
  (function (n) {
    function e(a, u, l) {
      let f = a.length,
        h = u.length,
        p = 0;
      for (; p < h && p < f && t(a[p], u[p], l);) p++;
      if (p < h && p < f) {
        let g = f - 1,
          _ = h - 1;
        for (; g >= 0 && _ >= 0 && t(a[g], u[_], l);) (g--, _--);
        let y = g + 1 - p,
          S = p === _ + 1 ? void 0 : u.slice(p, _ + 1);
        return S !== void 0 ? { start: p, deleteCount: y, cells: S } : { start: p, deleteCount: y };
      } else
        return p < h
          ? { start: p, deleteCount: 0, cells: u.slice(p) }
          : p < f
            ? { start: p, deleteCount: f - p }
            : void 0;
    }
    n.computeDiff = e;
    function t(a, u, l = !0) {
      return a.kind !== u.kind ||
        a.document.uri.toString() !== u.document.uri.toString() ||
        a.document.languageId !== u.document.languageId ||
        !r(a.executionSummary, u.executionSummary)
        ? !1
        : !l || (l && s(a.metadata, u.metadata));
    }
    function r(a, u) {
      return a === u
        ? !0
        : a === void 0 || u === void 0
          ? !1
          : a.executionOrder === u.executionOrder && a.success === u.success && i(a.timing, u.timing);
    }
    function i(a, u) {
      return a === u ? !0 : a === void 0 || u === void 0 ? !1 : a.startTime === u.startTime && a.endTime === u.endTime;
    }
    function s(a, u) {
      if (a === u) return !0;
      if (a == null || u === null || u === void 0 || typeof a != typeof u || typeof a != 'object') return !1;
      let l = Array.isArray(a),
        f = Array.isArray(u);
      if (l !== f) return !1;
      if (l && f) {
        if (a.length !== u.length) return !1;
        for (let h = 0; h < a.length; h++) if (!s(a[h], u[h])) return !1;
      }
      if (o(a) && o(u)) {
        let h = Object.keys(a),
          p = Object.keys(u);
        if (h.length !== p.length || (h.sort(), p.sort(), !s(h, p))) return !1;
        for (let g = 0; g < h.length; g++) {
          let _ = h[g];
          if (!s(a[_], u[_])) return !1;
        }
        return !0;
      }
      return !1;
    }
    function o(a) {
      return a !== null && typeof a == 'object';
    }
    n.isObjectLiteral = o;
  })(fd || (fd = {}));
  var jo;
  (function (n) {
    function e(t, r) {
      if (typeof t == 'string') return t === '*' || r.notebookType === t;
      if (t.notebookType !== void 0 && t.notebookType !== '*' && r.notebookType !== t.notebookType) return !1;
      let i = r.uri;
      return !(
        (t.scheme !== void 0 && t.scheme !== '*' && i.scheme !== t.scheme) ||
        (t.pattern !== void 0 && !(0, aR.matchGlobPattern)(t.pattern, i))
      );
    }
    n.matchNotebook = e;
  })(jo || (jo = {}));
  var Lo;
  (function (n) {
    function e(r) {
      let i = r.notebookSelector,
        s = [];
      for (let o of i) {
        let a = (typeof o.notebook == 'string' ? o.notebook : o.notebook?.notebookType) ?? '*',
          u = typeof o.notebook == 'string' ? void 0 : o.notebook?.scheme,
          l = typeof o.notebook == 'string' ? void 0 : o.notebook?.pattern;
        if (o.cells !== void 0) for (let f of o.cells) s.push(t(a, u, l, f.language));
        else s.push(t(a, u, l, void 0));
      }
      return s;
    }
    n.asDocumentSelector = e;
    function t(r, i, s, o) {
      return i === void 0 && s === void 0
        ? { notebook: r, language: o }
        : { notebook: { notebookType: r, scheme: i, pattern: s }, language: o };
    }
  })(Lo || (Lo = {}));
  var Ao;
  (function (n) {
    function e(t) {
      return { cells: t, uris: new Set(t.map((r) => r.document.uri.toString())) };
    }
    n.create = e;
  })(Ao || (Ao = {}));
  var vi = class {
      client;
      options;
      notebookSyncInfo;
      notebookDidOpen;
      disposables;
      selector;
      onChangeNotificationSent;
      onOpenNotificationSent;
      onCloseNotificationSent;
      onSaveNotificationSent;
      constructor(e, t, r, i, s, o) {
        ((this.client = e),
          (this.options = t),
          (this.notebookSyncInfo = new Map()),
          (this.notebookDidOpen = new Set()),
          (this.disposables = []),
          (this.selector = e.protocol2CodeConverter.asDocumentSelector(Lo.asDocumentSelector(t))),
          (this.onChangeNotificationSent = r),
          (this.onOpenNotificationSent = i),
          (this.onCloseNotificationSent = s),
          (this.onSaveNotificationSent = o),
          Ee.workspace.onDidOpenNotebookDocument(
            (a) => {
              (this.notebookDidOpen.add(a.uri.toString()), this.didOpen(a));
            },
            void 0,
            this.disposables,
          ));
        for (let a of Ee.workspace.notebookDocuments) (this.notebookDidOpen.add(a.uri.toString()), this.didOpen(a));
        (Ee.workspace.onDidChangeNotebookDocument((a) => this.didChangeNotebookDocument(a), void 0, this.disposables),
          this.options.save === !0 &&
            Ee.workspace.onDidSaveNotebookDocument((a) => this.didSave(a), void 0, this.disposables),
          Ee.workspace.onDidCloseNotebookDocument(
            (a) => {
              (this.didClose(a), this.notebookDidOpen.delete(a.uri.toString()));
            },
            void 0,
            this.disposables,
          ));
      }
      getState() {
        for (let e of Ee.workspace.notebookDocuments)
          if (this.getMatchingCellsConsideringSyncInfo(e) !== void 0)
            return { kind: 'document', id: '$internal', registrations: !0, matches: !0 };
        return { kind: 'document', id: '$internal', registrations: !0, matches: !1 };
      }
      get mode() {
        return 'notebook';
      }
      handles(e) {
        if (Ee.languages.match(this.selector, e) > 0) return !0;
        let t = e.uri.toString();
        for (let r of this.notebookSyncInfo.values()) if (r.uris.has(t)) return !0;
        return !1;
      }
      didOpenNotebookCellTextDocument(e, t) {
        if (Ee.languages.match(this.selector, t.document) === 0 || !this.notebookDidOpen.has(e.uri.toString())) return;
        let r = this.getSyncInfo(e),
          i = this.cellMatches(e, t);
        if (r !== void 0) {
          let s = r.uris.has(t.document.uri.toString());
          if ((i && s) || (!i && !s)) return;
          if (i) {
            let o = this.mergeCells(e, r, [t]);
            if (o !== void 0) {
              let a = this.asNotebookDocumentChangeEvent(e, void 0, r, o);
              a !== void 0 && this.doSendChange(a, o).catch(() => {});
            }
          }
        } else i && this.doSendOpen(e, [t]).catch(() => {});
      }
      didChangeNotebookCellTextDocument(e, t, r) {
        if (Ee.languages.match(this.selector, r.document) === 0) return;
        let i = this.getSyncInfo(e);
        i === void 0 ||
          !i.uris.has(t.document.uri.toString()) ||
          this.doSendChange({ notebook: e, cells: { textContent: [r] } }, i.cells).catch(() => {});
      }
      didCloseNotebookCellTextDocument(e, t) {
        let r = this.getSyncInfo(e);
        if (r === void 0) return;
        let i = t.document.uri,
          s = r.cells.findIndex((o) => o.document.uri.toString() === i.toString());
        if (s !== -1)
          if (s === 0 && r.cells.length === 1) this.doSendClose(e, r.cells).catch(() => {});
          else {
            let o = r.cells.slice(),
              a = o.splice(s, 1);
            this.doSendChange(
              { notebook: e, cells: { structure: { array: { start: s, deleteCount: 1 }, didClose: a } } },
              o,
            ).catch(() => {});
          }
      }
      dispose() {
        for (let e of this.disposables) e.dispose();
      }
      didOpen(e, t, r = this.getSyncInfo(e)) {
        if (r !== void 0)
          if ((t === void 0 && (t = r.cells.slice()), t !== void 0)) {
            let i = this.asNotebookDocumentChangeEvent(e, void 0, r, t);
            i !== void 0 && this.doSendChange(i, t).catch(() => {});
          } else this.doSendClose(e, []).catch(() => {});
        else {
          if (((t = this.getMatchingCells(e)), t === void 0)) return;
          this.doSendOpen(e, t).catch(() => {});
        }
      }
      didChangeNotebookDocument(e) {
        let t = e.notebook,
          r = this.getSyncInfo(t);
        if (r === void 0) {
          if (e.contentChanges.length === 0) return;
          let i = this.getMatchingCells(t);
          if (i === void 0) return;
          this.didOpen(t, i, r);
        } else {
          let i = this.getMatchingCellsFromEvent(t, r, e);
          if (i === void 0) {
            this.didClose(t, r);
            return;
          }
          let s = this.asNotebookDocumentChangeEvent(e.notebook, e, r, i);
          s !== void 0 && this.doSendChange(s, i).catch(() => {});
        }
      }
      didSave(e) {
        this.getSyncInfo(e) !== void 0 && this.doSendSave(e).catch(() => {});
      }
      didClose(e, t = this.getSyncInfo(e)) {
        if (t === void 0) return;
        let r = e.getCells().filter((i) => t.uris.has(i.document.uri.toString()));
        this.doSendClose(e, r).catch(() => {});
      }
      async sendDidOpenNotebookDocument(e) {
        if (this.getSyncInfo(e) !== void 0) throw new Error(`Notebook document ${e.uri.toString()} is already open`);
        let r = this.getMatchingCells(e);
        if (r !== void 0) return this.doSendOpen(e, r);
      }
      async doSendOpen(e, t) {
        let r = async (s, o) => {
            let a = o.map((u) => this.client.code2ProtocolConverter.asTextDocumentItem(u.document));
            try {
              (await this.client.sendNotification(Un.DidOpenNotebookDocumentNotification.type, {
                notebookDocument: _i.c2p.asNotebookDocument(s, o, this.client.code2ProtocolConverter),
                cellTextDocuments: a,
              }),
                this.onOpenNotificationSent.fire(s));
            } catch (u) {
              throw (this.client.error('Sending DidOpenNotebookDocumentNotification failed', u), u);
            }
          },
          i = this.client.middleware?.notebooks;
        return (
          this.notebookSyncInfo.set(e.uri.toString(), Ao.create(t)),
          i?.didOpen !== void 0 ? i.didOpen(e, t, r) : r(e, t)
        );
      }
      async sendDidChangeNotebookDocument(e) {
        let t = this.getMatchingCellsFromSyncInfo(e.notebook);
        if (t === void 0) throw new Error(`Received changed event for un-synced notebook ${e.notebook.uri.toString()}`);
        return this.doSendChange(e, t);
      }
      async doSendChange(e, t) {
        let r = async (s) => {
            try {
              (await this.client.sendNotification(Un.DidChangeNotebookDocumentNotification.type, {
                notebookDocument: _i.c2p.asVersionedNotebookDocumentIdentifier(
                  s.notebook,
                  this.client.code2ProtocolConverter,
                ),
                change: _i.c2p.asNotebookDocumentChangeEvent(s, this.client.code2ProtocolConverter),
              }),
                this.onChangeNotificationSent.fire(s));
            } catch (o) {
              throw (this.client.error('Sending DidChangeNotebookDocumentNotification failed', o), o);
            }
          },
          i = this.client.middleware?.notebooks;
        return (
          e.cells?.structure !== void 0 && this.notebookSyncInfo.set(e.notebook.uri.toString(), Ao.create(t)),
          i?.didChange !== void 0 ? i?.didChange(e, r) : r(e)
        );
      }
      async sendDidSaveNotebookDocument(e) {
        return this.doSendSave(e);
      }
      async doSendSave(e) {
        let t = async (i) => {
            try {
              (await this.client.sendNotification(Un.DidSaveNotebookDocumentNotification.type, {
                notebookDocument: { uri: this.client.code2ProtocolConverter.asUri(i.uri) },
              }),
                this.onSaveNotificationSent.fire(i));
            } catch (s) {
              throw (this.client.error('Sending DidSaveNotebookDocumentNotification failed', s), s);
            }
          },
          r = this.client.middleware?.notebooks;
        return r?.didSave !== void 0 ? r.didSave(e, t) : t(e);
      }
      async sendDidCloseNotebookDocument(e) {
        let t = this.getMatchingCellsFromSyncInfo(e);
        if (t === void 0) throw new Error(`Received close event for un-synced notebook ${e.uri.toString()}`);
        return this.doSendClose(e, t);
      }
      async doSendClose(e, t) {
        let r = async (s, o) => {
            try {
              (await this.client.sendNotification(Un.DidCloseNotebookDocumentNotification.type, {
                notebookDocument: { uri: this.client.code2ProtocolConverter.asUri(s.uri) },
                cellTextDocuments: o.map((a) =>
                  this.client.code2ProtocolConverter.asTextDocumentIdentifier(a.document),
                ),
              }),
                this.onCloseNotificationSent.fire(s));
            } catch (a) {
              throw (this.client.error('Sending DidCloseNotebookDocumentNotification failed', a), a);
            }
          },
          i = this.client.middleware?.notebooks;
        return (this.notebookSyncInfo.delete(e.uri.toString()), i?.didClose !== void 0 ? i.didClose(e, t, r) : r(e, t));
      }
      getSynchronizedCells(e) {
        return this.getSyncInfo(e)?.cells;
      }
      asNotebookDocumentChangeEvent(e, t, r, i) {
        if (t !== void 0 && t.notebook !== e) throw new Error('Notebook must be identical');
        let s = { notebook: e };
        t?.metadata !== void 0 && (s.metadata = _i.c2p.asMetadata(t.metadata));
        let o;
        if (t?.cellChanges !== void 0 && t.cellChanges.length > 0) {
          let a = [];
          o = new Set(i.map((u) => u.document.uri.toString()));
          for (let u of t.cellChanges)
            o.has(u.cell.document.uri.toString()) &&
              (u.executionSummary !== void 0 || u.metadata !== void 0) &&
              a.push(u.cell);
          a.length > 0 && ((s.cells = s.cells ?? {}), (s.cells.data = a));
        }
        if (
          ((t?.contentChanges !== void 0 && t.contentChanges.length > 0) || t === void 0) &&
          r !== void 0 &&
          i !== void 0
        ) {
          let a = r.cells,
            u = i,
            l = fd.computeDiff(a, u, !1),
            f,
            h;
          if (l !== void 0) {
            ((f = l.cells === void 0 ? new Map() : new Map(l.cells.map((_) => [_.document.uri.toString(), _]))),
              (h =
                l.deleteCount === 0
                  ? new Map()
                  : new Map(a.slice(l.start, l.start + l.deleteCount).map((_) => [_.document.uri.toString(), _]))));
            for (let _ of Array.from(h.keys())) f.has(_) && (h.delete(_), f.delete(_));
            s.cells = s.cells ?? {};
            let p = [],
              g = [];
            if (f.size > 0 || h.size > 0) {
              for (let _ of f.values()) p.push(_);
              for (let _ of h.values()) g.push(_);
            }
            s.cells.structure = { array: l, didOpen: p, didClose: g };
          }
        }
        return Object.keys(s).length > 1 ? s : void 0;
      }
      getMatchingCells(e, t = e.getCells()) {
        if (this.options.notebookSelector !== void 0) {
          for (let r of this.options.notebookSelector)
            if (r.notebook === void 0 || jo.matchNotebook(r.notebook, e)) {
              let i = this.filterCells(e, t, r.cells);
              return i.length === 0 ? void 0 : i;
            }
        }
      }
      getMatchingCellsFromEvent(e, t, r) {
        if (this.options.notebookSelector === void 0) return;
        let i;
        for (let u of this.options.notebookSelector)
          if (u.notebook === void 0 || jo.matchNotebook(u.notebook, e)) {
            i = u;
            break;
          }
        if (i === void 0) return;
        if (
          (r.cellChanges === void 0 || r.cellChanges.length === 0) &&
          (r.contentChanges === void 0 || r.contentChanges.length === 0)
        )
          return t.cells;
        let s;
        if (r.cellChanges !== void 0 && r.cellChanges.length > 0) {
          let u = r.cellChanges.map((f) => f.cell),
            l = this.filterCells(e, u, i.cells);
          if (l.length !== u.length) {
            s = new Set(t.uris);
            for (let f of u) s.delete(f.document.uri.toString());
            for (let f of l) s.add(f.document.uri.toString());
          }
        }
        if (r.contentChanges !== void 0 && r.contentChanges.length > 0) {
          s === void 0 && (s = new Set(t.uris));
          for (let u of r.contentChanges) {
            for (let f of u.removedCells) s.delete(f.document.uri.toString());
            let l = this.filterCells(e, new Array(...u.addedCells), i.cells);
            for (let f of l) s.add(f.document.uri.toString());
          }
        }
        if (s === void 0) return t.cells;
        let o = [],
          a = e.getCells();
        for (let u of a) s.has(u.document.uri.toString()) && o.push(u);
        return o;
      }
      getMatchingCellsFromSyncInfo(e) {
        let t = this.getSyncInfo(e);
        return t !== void 0 ? t.cells : void 0;
      }
      getMatchingCellsConsideringSyncInfo(e) {
        let t = this.getSyncInfo(e);
        return t !== void 0 ? t.cells : this.getMatchingCells(e);
      }
      mergeCells(e, t, r) {
        let i = [],
          s = new Set(t.uris);
        for (let o of r) s.add(o.document.uri.toString());
        for (let o of e.getCells()) s.has(o.document.uri.toString()) && i.push(o);
        return i;
      }
      cellMatches(e, t) {
        let r = this.getMatchingCells(e, [t]);
        return r !== void 0 && r[0] === t;
      }
      filterCells(e, t, r) {
        let i =
          r !== void 0
            ? t.filter((s) => {
                let o = s.document.languageId;
                return r.some((a) => a.language === '*' || o === a.language);
              })
            : t;
        return typeof this.client.clientOptions.notebookDocumentOptions?.filterCells == 'function'
          ? this.client.clientOptions.notebookDocumentOptions.filterCells(e, i)
          : i;
      }
      getSyncInfo(e) {
        return this.notebookSyncInfo.get(e.uri.toString());
      }
    },
    hd = class n {
      static CellScheme = 'vscode-notebook-cell';
      client;
      registrations;
      dedicatedChannel;
      _onChangeNotificationSent;
      _onOpenNotificationSent;
      _onCloseNotificationSent;
      _onSaveNotificationSent;
      constructor(e) {
        ((this.client = e),
          (this.registrations = new Map()),
          (this.registrationType = Un.NotebookDocumentSyncRegistrationType.type),
          (this._onChangeNotificationSent = new Ee.EventEmitter()),
          (this._onOpenNotificationSent = new Ee.EventEmitter()),
          (this._onCloseNotificationSent = new Ee.EventEmitter()),
          (this._onSaveNotificationSent = new Ee.EventEmitter()),
          Ee.workspace.onDidOpenTextDocument((t) => {
            if (t.uri.scheme !== n.CellScheme) return;
            let [r, i] = this.findNotebookDocumentAndCell(t);
            if (!(r === void 0 || i === void 0))
              for (let s of this.registrations.values()) s instanceof vi && s.didOpenNotebookCellTextDocument(r, i);
          }),
          Ee.workspace.onDidChangeTextDocument((t) => {
            if (t.contentChanges.length === 0) return;
            let r = t.document;
            if (r.uri.scheme !== n.CellScheme) return;
            let [i, s] = this.findNotebookDocumentAndCell(r);
            if (!(i === void 0 || s === void 0))
              for (let o of this.registrations.values())
                o instanceof vi && o.didChangeNotebookCellTextDocument(i, s, t);
          }),
          Ee.workspace.onDidCloseTextDocument((t) => {
            if (t.uri.scheme !== n.CellScheme) return;
            let [r, i] = this.findNotebookDocumentAndCell(t);
            if (!(r === void 0 || i === void 0))
              for (let s of this.registrations.values()) s instanceof vi && s.didCloseNotebookCellTextDocument(r, i);
          }));
      }
      getState() {
        if (this.registrations.size === 0)
          return { kind: 'document', id: this.registrationType.method, registrations: !1, matches: !1 };
        for (let e of this.registrations.values()) {
          let t = e.getState();
          if (t.kind === 'document' && t.registrations === !0 && t.matches === !0)
            return { kind: 'document', id: this.registrationType.method, registrations: !0, matches: !0 };
        }
        return { kind: 'document', id: this.registrationType.method, registrations: !0, matches: !1 };
      }
      registrationType;
      get onOpenNotificationSent() {
        return this._onOpenNotificationSent.event;
      }
      get onChangeNotificationSent() {
        return this._onChangeNotificationSent.event;
      }
      get onCloseNotificationSent() {
        return this._onCloseNotificationSent.event;
      }
      get onSaveNotificationSent() {
        return this._onSaveNotificationSent.event;
      }
      fillClientCapabilities(e) {
        let t = n_(n_(e, 'notebookDocument'), 'synchronization');
        ((t.dynamicRegistration = !0), (t.executionSummarySupport = !0));
      }
      preInitialize(e) {
        let t = e.notebookDocumentSync;
        t !== void 0 &&
          (this.dedicatedChannel = this.client.protocol2CodeConverter.asDocumentSelector(Lo.asDocumentSelector(t)));
      }
      initialize(e) {
        let t = e.notebookDocumentSync;
        if (t === void 0) return;
        let r = t.id ?? (0, oR.RAL)().crypto.randomUUID();
        this.register({ id: r, registerOptions: t });
      }
      register(e) {
        let t = new vi(
          this.client,
          e.registerOptions,
          this._onChangeNotificationSent,
          this._onOpenNotificationSent,
          this._onCloseNotificationSent,
          this._onSaveNotificationSent,
        );
        this.registrations.set(e.id, t);
      }
      unregister(e) {
        let t = this.registrations.get(e);
        t !== void 0 && (this.registrations.delete(e), t.dispose());
      }
      clear() {
        for (let e of this.registrations.values()) e.dispose();
        (this.registrations.clear(),
          this._onChangeNotificationSent.dispose(),
          (this._onChangeNotificationSent = new Ee.EventEmitter()),
          this._onOpenNotificationSent.dispose(),
          (this._onOpenNotificationSent = new Ee.EventEmitter()),
          this._onCloseNotificationSent.dispose(),
          (this._onCloseNotificationSent = new Ee.EventEmitter()),
          this._onSaveNotificationSent.dispose(),
          (this._onSaveNotificationSent = new Ee.EventEmitter()));
      }
      handles(e) {
        if (e.uri.scheme !== n.CellScheme) return !1;
        if (this.dedicatedChannel !== void 0 && Ee.languages.match(this.dedicatedChannel, e) > 0) return !0;
        for (let t of this.registrations.values()) if (t.handles(e)) return !0;
        return !1;
      }
      getProvider(e) {
        for (let t of this.registrations.values()) if (t.handles(e.document)) return t;
      }
      findNotebookDocumentAndCell(e) {
        let t = e.uri.toString();
        for (let r of Ee.workspace.notebookDocuments)
          for (let i of r.getCells()) if (i.document.uri.toString() === t) return [r, i];
        return [void 0, void 0];
      }
    };
  pn.NotebookDocumentSyncFeature = hd;
});
var s_ = O((Ft) => {
  'use strict';
  var cR =
      (Ft && Ft.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    uR =
      (Ft && Ft.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    lR =
      (Ft && Ft.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && cR(t, e, r[i]);
          return (uR(t, e), t);
        };
      })();
  Object.defineProperty(Ft, '__esModule', { value: !0 });
  Ft.SyncConfigurationFeature = Ft.ConfigurationFeature = void 0;
  Ft.toJSONObject = qr;
  var bi = require('vscode'),
    Ci = V(),
    dR = lR(zt()),
    i_ = re(),
    gd = class {
      _client;
      constructor(e) {
        this._client = e;
      }
      getState() {
        return { kind: 'static' };
      }
      fillClientCapabilities(e) {
        ((e.workspace = e.workspace || {}), (e.workspace.configuration = !0));
      }
      initialize() {
        let e = this._client;
        e.onRequest(Ci.ConfigurationRequest.type, (t, r) => {
          let i = (o) => {
              let a = [];
              for (let u of o.items) {
                let l =
                  u.scopeUri !== void 0 && u.scopeUri !== null
                    ? this._client.protocol2CodeConverter.asUri(u.scopeUri)
                    : void 0;
                a.push(this.getConfiguration(l, u.section !== null ? u.section : void 0));
              }
              return a;
            },
            s = e.middleware.workspace;
          return s && s.configuration ? s.configuration(t, r, i) : i(t, r);
        });
      }
      getConfiguration(e, t) {
        let r = null;
        if (t) {
          let i = t.lastIndexOf('.');
          if (i === -1) r = qr(bi.workspace.getConfiguration(void 0, e).get(t));
          else {
            let s = bi.workspace.getConfiguration(t.substr(0, i), e);
            s && (r = qr(s.get(t.substr(i + 1))));
          }
        } else {
          let i = bi.workspace.getConfiguration(void 0, e);
          r = {};
          for (let s of Object.keys(i)) i.has(s) && (r[s] = qr(i.get(s)));
        }
        return (r === void 0 && (r = null), r);
      }
      clear() {}
    };
  Ft.ConfigurationFeature = gd;
  function qr(n) {
    if (n) {
      if (Array.isArray(n)) return n.map(qr);
      if (typeof n == 'object') {
        let e = Object.create(null);
        for (let t in n) Object.prototype.hasOwnProperty.call(n, t) && (e[t] = qr(n[t]));
        return e;
      }
    }
    return n;
  }
  var md = class {
    _client;
    isCleared;
    _listeners;
    constructor(e) {
      ((this._client = e), (this.isCleared = !1), (this._listeners = new Map()));
    }
    getState() {
      return { kind: 'workspace', id: this.registrationType.method, registrations: this._listeners.size > 0 };
    }
    get registrationType() {
      return Ci.DidChangeConfigurationNotification.type;
    }
    fillClientCapabilities(e) {
      (0, i_.ensure)((0, i_.ensure)(e, 'workspace'), 'didChangeConfiguration').dynamicRegistration = !0;
    }
    initialize() {
      this.isCleared = !1;
      let e = this._client.clientOptions.synchronize?.configurationSection;
      e !== void 0 && this.register({ id: (0, Ci.RAL)().crypto.randomUUID(), registerOptions: { section: e } });
    }
    register(e) {
      let t = bi.workspace.onDidChangeConfiguration((r) => {
        this.onDidChangeConfiguration(e.registerOptions.section, r);
      });
      (this._listeners.set(e.id, t),
        e.registerOptions.section !== void 0 && this.onDidChangeConfiguration(e.registerOptions.section, void 0));
    }
    unregister(e) {
      let t = this._listeners.get(e);
      t && (this._listeners.delete(e), t.dispose());
    }
    clear() {
      for (let e of this._listeners.values()) e.dispose();
      (this._listeners.clear(), (this.isCleared = !0));
    }
    onDidChangeConfiguration(e, t) {
      if (this.isCleared) return;
      let r;
      if (
        (dR.string(e) ? (r = [e]) : (r = e), r !== void 0 && t !== void 0 && !r.some((a) => t.affectsConfiguration(a)))
      )
        return;
      let i = async (o) =>
          o === void 0
            ? this._client.sendNotification(Ci.DidChangeConfigurationNotification.type, { settings: null })
            : this._client.sendNotification(Ci.DidChangeConfigurationNotification.type, {
                settings: this.extractSettingsInformation(o),
              }),
        s = this._client.middleware.workspace?.didChangeConfiguration;
      (s ? s(r, i) : i(r)).catch((o) => {
        this._client.error(`Sending notification ${Ci.DidChangeConfigurationNotification.type.method} failed`, o);
      });
    }
    extractSettingsInformation(e) {
      function t(s, o) {
        let a = s;
        for (let u = 0; u < o.length - 1; u++) {
          let l = a[o[u]];
          (l || ((l = Object.create(null)), (a[o[u]] = l)), (a = l));
        }
        return a;
      }
      let r = this._client.clientOptions.workspaceFolder ? this._client.clientOptions.workspaceFolder.uri : void 0,
        i = Object.create(null);
      for (let s = 0; s < e.length; s++) {
        let o = e[s],
          a = o.indexOf('.'),
          u = null;
        if (
          (a >= 0
            ? (u = bi.workspace.getConfiguration(o.substr(0, a), r).get(o.substr(a + 1)))
            : (u = bi.workspace.getConfiguration(void 0, r).get(o)),
          u)
        ) {
          let l = e[s].split('.');
          t(i, l)[l[l.length - 1]] = qr(u);
        }
      }
      return i;
    }
  };
  Ft.SyncConfigurationFeature = md;
});
var u_ = {};
Aa(u_, { TextDocument: () => yd });
function _d(n, e) {
  if (n.length <= 1) return n;
  let t = (n.length / 2) | 0,
    r = n.slice(0, t),
    i = n.slice(t);
  (_d(r, e), _d(i, e));
  let s = 0,
    o = 0,
    a = 0;
  for (; s < r.length && o < i.length;) e(r[s], i[o]) <= 0 ? (n[a++] = r[s++]) : (n[a++] = i[o++]);
  for (; s < r.length;) n[a++] = r[s++];
  for (; o < i.length;) n[a++] = i[o++];
  return n;
}
function o_(n, e, t = 0) {
  let r = e ? [t] : [];
  for (let i = 0; i < n.length; i++) {
    let s = n.charCodeAt(i);
    a_(s) && (s === 13 && i + 1 < n.length && n.charCodeAt(i + 1) === 10 && i++, r.push(t + i + 1));
  }
  return r;
}
function a_(n) {
  return n === 13 || n === 10;
}
function c_(n) {
  let e = n.start,
    t = n.end;
  return e.line > t.line || (e.line === t.line && e.character > t.character) ? { start: t, end: e } : n;
}
function fR(n) {
  let e = c_(n.range);
  return e !== n.range ? { newText: n.newText, range: e } : n;
}
var ko,
  yd,
  l_ = Kh(() => {
    'use strict';
    ko = class n {
      constructor(e, t, r, i) {
        ((this._uri = e),
          (this._languageId = t),
          (this._version = r),
          (this._content = i),
          (this._lineOffsets = void 0));
      }
      get uri() {
        return this._uri;
      }
      get languageId() {
        return this._languageId;
      }
      get version() {
        return this._version;
      }
      getText(e) {
        if (e) {
          let t = this.offsetAt(e.start),
            r = this.offsetAt(e.end);
          return this._content.substring(t, r);
        }
        return this._content;
      }
      update(e, t) {
        for (let r of e)
          if (n.isIncremental(r)) {
            let i = c_(r.range),
              s = this.offsetAt(i.start),
              o = this.offsetAt(i.end);
            this._content = this._content.substring(0, s) + r.text + this._content.substring(o, this._content.length);
            let a = s + r.text.length,
              u = this._content.charCodeAt(s - 1) === 13 && this._content.charCodeAt(s) === 10,
              l = this._content.charCodeAt(a - 1) === 13 && this._content.charCodeAt(a) === 10;
            if (u || l) {
              this._lineOffsets = void 0;
              continue;
            }
            let f = Math.max(i.start.line, 0),
              h = Math.max(i.end.line, 0),
              p = this._lineOffsets,
              g = o_(r.text, !1, s);
            if (h - f === g.length) for (let y = 0, S = g.length; y < S; y++) p[y + f + 1] = g[y];
            else
              g.length < 1e4
                ? p.splice(f + 1, h - f, ...g)
                : (this._lineOffsets = p = p.slice(0, f + 1).concat(g, p.slice(h + 1)));
            let _ = r.text.length - (o - s);
            if (_ !== 0) for (let y = f + 1 + g.length, S = p.length; y < S; y++) p[y] = p[y] + _;
          } else if (n.isFull(r)) ((this._content = r.text), (this._lineOffsets = void 0));
          else throw new Error('Unknown change event received');
        this._version = t;
      }
      getLineOffsets() {
        return (this._lineOffsets === void 0 && (this._lineOffsets = o_(this._content, !0)), this._lineOffsets);
      }
      positionAt(e) {
        e = Math.max(Math.min(e, this._content.length), 0);
        let t = this.getLineOffsets(),
          r = 0,
          i = t.length;
        if (i === 0) return { line: 0, character: e };
        for (; r < i;) {
          let o = Math.floor((r + i) / 2);
          t[o] > e ? (i = o) : (r = o + 1);
        }
        let s = r - 1;
        return ((e = this.ensureBeforeEOL(e, t[s])), { line: s, character: e - t[s] });
      }
      offsetAt(e) {
        let t = this.getLineOffsets();
        if (e.line >= t.length) return this._content.length;
        if (e.line < 0) return 0;
        let r = t[e.line];
        if (e.character <= 0) return r;
        let i = e.line + 1 < t.length ? t[e.line + 1] : this._content.length,
          s = Math.min(r + e.character, i);
        return this.ensureBeforeEOL(s, r);
      }
      getLineRange(e) {
        let t = this.getLineOffsets();
        if (e >= t.length) {
          let o = t.length - 1;
          return { start: { line: o, character: 0 }, end: { line: o, character: this._content.length - t[o] } };
        } else if (e < 0) return { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };
        let r = t[e],
          i = e + 1 < t.length ? t[e + 1] : this._content.length,
          s = this.ensureBeforeEOL(i, r);
        return { start: { line: e, character: 0 }, end: { line: e, character: s - r } };
      }
      getEOLCharacters(e) {
        let t = this.getLineOffsets();
        if (e >= t.length) return '';
        if (e < 0) return '';
        let r = e + 1 < t.length ? t[e + 1] : this._content.length,
          i = this.ensureBeforeEOL(r, t[e]);
        return this._content.substring(i, r);
      }
      ensureBeforeEOL(e, t) {
        for (; e > t && a_(this._content.charCodeAt(e - 1));) e--;
        return e;
      }
      get lineCount() {
        return this.getLineOffsets().length;
      }
      static isIncremental(e) {
        let t = e;
        return (
          t != null &&
          typeof t.text == 'string' &&
          t.range !== void 0 &&
          (t.rangeLength === void 0 || typeof t.rangeLength == 'number')
        );
      }
      static isFull(e) {
        let t = e;
        return t != null && typeof t.text == 'string' && t.range === void 0 && t.rangeLength === void 0;
      }
    };
    (function (n) {
      function e(i, s, o, a) {
        return new ko(i, s, o, a);
      }
      n.create = e;
      function t(i, s, o) {
        if (i instanceof ko) return (i.update(s, o), i);
        throw new Error('TextDocument.update: document must be created by TextDocument.create');
      }
      n.update = t;
      function r(i, s) {
        let o = i.getText(),
          a = _d(s.map(fR), (f, h) => {
            let p = f.range.start.line - h.range.start.line;
            return p === 0 ? f.range.start.character - h.range.start.character : p;
          }),
          u = 0,
          l = [];
        for (let f of a) {
          let h = i.offsetAt(f.range.start);
          if (h < u) throw new Error('Overlapping edit');
          (h > u && l.push(o.substring(u, h)), f.newText.length && l.push(f.newText), (u = i.offsetAt(f.range.end)));
        }
        return (l.push(o.substr(u)), l.join(''));
      }
      n.applyEdits = r;
    })(yd || (yd = {}));
  });
var d_ = O((Dt) => {
  'use strict';
  Object.defineProperty(Dt, '__esModule', { value: !0 });
  Dt.DidSaveTextDocumentFeature =
    Dt.WillSaveWaitUntilFeature =
    Dt.WillSaveFeature =
    Dt.DidChangeTextDocumentFeature =
    Dt.DidCloseTextDocumentFeature =
    Dt.DidOpenTextDocumentFeature =
      void 0;
  var $e = require('vscode'),
    se = V(),
    Fe = re(),
    hR = (l_(), ki(u_)),
    vd = class extends Fe.TextDocumentEventFeature {
      _syncedDocuments;
      _pendingOpenNotifications;
      _delayOpen;
      _pendingOpenListeners;
      constructor(e, t) {
        (super(
          e,
          $e.workspace.onDidOpenTextDocument,
          se.DidOpenTextDocumentNotification.type,
          () => e.middleware.didOpen,
          (r) => e.code2ProtocolConverter.asOpenTextDocumentParams(r),
          (r) => r,
          Fe.TextDocumentEventFeature.textDocumentFilter,
        ),
          (this._syncedDocuments = t),
          (this._pendingOpenNotifications = new Map()),
          (this._delayOpen = e.clientOptions.textSynchronization?.delayOpenNotifications ?? !1));
      }
      async callback(e) {
        if (this._delayOpen) {
          if (!this.matches(e)) return;
          if (this._client.visibleDocuments.isVisible(e)) return super.callback(e);
          {
            let r = new Rd(e);
            this._pendingOpenNotifications.set(r.uri.toString(), r);
          }
        } else return super.callback(e);
      }
      get openDocuments() {
        return this._syncedDocuments.values();
      }
      fillClientCapabilities(e) {
        (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization').dynamicRegistration = !0;
      }
      initialize(e, t) {
        let r = e.resolvedTextDocumentSync;
        t &&
          r &&
          r.openClose &&
          this.register({ id: (0, se.RAL)().crypto.randomUUID(), registerOptions: { documentSelector: t } });
      }
      get registrationType() {
        return se.DidOpenTextDocumentNotification.type;
      }
      register(e) {
        if ((super.register(e), !e.registerOptions.documentSelector)) return;
        let t = this._client.protocol2CodeConverter.asDocumentSelector(e.registerOptions.documentSelector);
        if (
          ($e.workspace.textDocuments.forEach((r) => {
            let i = r.uri.toString();
            if (
              !this._syncedDocuments.has(i) &&
              $e.languages.match(t, r) > 0 &&
              !this._client.hasDedicatedTextSynchronizationFeature(r)
            ) {
              let s = this._client.visibleDocuments;
              if (!this._delayOpen || s.isVisible(r)) {
                let o = this._client.middleware,
                  a = (u) => this._client.sendNotification(this._type, this._createParams(u));
                ((o.didOpen ? o.didOpen(r, a) : a(r)).catch((u) => {
                  this._client.error(`Sending document notification ${this._type.method} failed`, u);
                }),
                  this._syncedDocuments.set(i, r));
              } else this._pendingOpenNotifications.set(i, r);
            }
          }),
          this._delayOpen && this._pendingOpenListeners === void 0)
        ) {
          this._pendingOpenListeners = [];
          let r = this._client.visibleDocuments;
          (this._pendingOpenListeners.push(
            r.onClose((i) => {
              for (let s of i) this._pendingOpenNotifications.delete(s.toString());
            }),
          ),
            this._pendingOpenListeners.push(
              r.onOpen((i) => {
                for (let s of i) {
                  let o = this._pendingOpenNotifications.get(s.toString());
                  o !== void 0 &&
                    (super.callback(o).catch((a) => {
                      this._client.error(`Sending document notification ${this._type.method} failed`, a);
                    }),
                    this._pendingOpenNotifications.delete(s.toString()));
                }
              }),
            ),
            this._pendingOpenListeners.push(
              $e.workspace.onDidCloseTextDocument((i) => {
                this._pendingOpenNotifications.delete(i.uri.toString());
              }),
            ));
        }
      }
      async sendPendingOpenNotifications() {
        let e = Array.from(this._pendingOpenNotifications.values());
        this._pendingOpenNotifications.clear();
        for (let t of e) await super.callback(t);
      }
      dropPendingOpenNotification(e) {
        return this._pendingOpenNotifications.delete(e);
      }
      getTextDocument(e) {
        return e;
      }
      notificationSent(e, t, r) {
        (this._syncedDocuments.set(e.uri.toString(), e), super.notificationSent(e, t, r));
      }
      clear() {
        if ((this._pendingOpenNotifications.clear(), this._pendingOpenListeners !== void 0)) {
          for (let e of this._pendingOpenListeners) e.dispose();
          this._pendingOpenListeners = void 0;
        }
        super.clear();
      }
    };
  Dt.DidOpenTextDocumentFeature = vd;
  var Cd = class extends Fe.TextDocumentEventFeature {
    _syncedDocuments;
    _pendingTextDocumentChanges;
    constructor(e, t, r) {
      (super(
        e,
        $e.workspace.onDidCloseTextDocument,
        se.DidCloseTextDocumentNotification.type,
        () => e.middleware.didClose,
        (i) => e.code2ProtocolConverter.asCloseTextDocumentParams(i),
        (i) => i,
        Fe.TextDocumentEventFeature.textDocumentFilter,
      ),
        (this._syncedDocuments = t),
        (this._pendingTextDocumentChanges = r));
    }
    get registrationType() {
      return se.DidCloseTextDocumentNotification.type;
    }
    fillClientCapabilities(e) {
      (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization').dynamicRegistration = !0;
    }
    initialize(e, t) {
      let r = e.resolvedTextDocumentSync;
      t &&
        r &&
        r.openClose &&
        this.register({ id: (0, se.RAL)().crypto.randomUUID(), registerOptions: { documentSelector: t } });
    }
    async callback(e) {
      (await super.callback(e), this._pendingTextDocumentChanges.delete(e.uri.toString()));
    }
    getTextDocument(e) {
      return e;
    }
    notificationSent(e, t, r) {
      (this._syncedDocuments.delete(e.uri.toString()), super.notificationSent(e, t, r));
    }
    unregister(e) {
      let t = this._selectors.get(e);
      if (t === void 0) return;
      super.unregister(e);
      let r = this._selectors.values();
      this._syncedDocuments.forEach((i) => {
        if (
          $e.languages.match(t, i) > 0 &&
          !this._selectorFilter(r, i) &&
          !this._client.hasDedicatedTextSynchronizationFeature(i)
        ) {
          let s = this._client.middleware,
            o = (a) => this._client.sendNotification(this._type, this._createParams(a));
          (this._syncedDocuments.delete(i.uri.toString()),
            (s.didClose ? s.didClose(i, o) : o(i)).catch((a) => {
              this._client.error(`Sending document notification ${this._type.method} failed`, a);
            }));
        }
      });
    }
  };
  Dt.DidCloseTextDocumentFeature = Cd;
  var bd = class extends Fe.DynamicDocumentFeature {
    _listener;
    _changeData;
    _onAboutToSendNotification;
    _onNotificationSent;
    _onPendingChangeAdded;
    _pendingTextDocumentChanges;
    _syncKind;
    constructor(e, t) {
      (super(e),
        (this._changeData = new Map()),
        (this._onAboutToSendNotification = new $e.EventEmitter()),
        (this._onNotificationSent = new $e.EventEmitter()),
        (this._onPendingChangeAdded = new $e.EventEmitter()),
        (this._pendingTextDocumentChanges = t),
        (this._syncKind = se.TextDocumentSyncKind.None));
    }
    get onAboutToSendNotification() {
      return this._onAboutToSendNotification.event;
    }
    get onNotificationSent() {
      return this._onNotificationSent.event;
    }
    get onPendingChangeAdded() {
      return this._onPendingChangeAdded.event;
    }
    get syncKind() {
      return this._syncKind;
    }
    get registrationType() {
      return se.DidChangeTextDocumentNotification.type;
    }
    fillClientCapabilities(e) {
      (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization').dynamicRegistration = !0;
    }
    initialize(e, t) {
      let r = e.resolvedTextDocumentSync;
      t &&
        r &&
        r.change !== void 0 &&
        r.change !== se.TextDocumentSyncKind.None &&
        this.register({
          id: (0, se.RAL)().crypto.randomUUID(),
          registerOptions: Object.assign({}, { documentSelector: t }, { syncKind: r.change }),
        });
    }
    register(e) {
      e.registerOptions.documentSelector &&
        (this._listener || (this._listener = $e.workspace.onDidChangeTextDocument(this.callback, this)),
        this._changeData.set(e.id, {
          syncKind: e.registerOptions.syncKind,
          documentSelector: this._client.protocol2CodeConverter.asDocumentSelector(e.registerOptions.documentSelector),
        }),
        this.updateSyncKind(e.registerOptions.syncKind));
    }
    *getDocumentSelectors() {
      for (let e of this._changeData.values()) yield e.documentSelector;
    }
    async callback(e) {
      if (e.contentChanges.length === 0) return;
      let t = e.document.uri,
        r = e.document.version,
        i = [];
      for (let s of this._changeData.values())
        if (
          $e.languages.match(s.documentSelector, e.document) > 0 &&
          !this._client.hasDedicatedTextSynchronizationFeature(e.document)
        ) {
          let o = this._client.middleware;
          if (s.syncKind === se.TextDocumentSyncKind.Incremental) {
            let a = async (u) => {
              let l = this._client.code2ProtocolConverter.asChangeTextDocumentParams(u, t, r);
              (this.aboutToSendNotification(u.document, se.DidChangeTextDocumentNotification.type, l),
                await this._client.sendNotification(se.DidChangeTextDocumentNotification.type, l),
                this.notificationSent(u.document, se.DidChangeTextDocumentNotification.type, l));
            };
            i.push(o.didChange ? o.didChange(e, (u) => a(u)) : a(e));
          } else if (s.syncKind === se.TextDocumentSyncKind.Full) {
            let a = async (u) => {
              let l = u.document.uri.toString();
              (this._pendingTextDocumentChanges.set(l, u.document), this._onPendingChangeAdded.fire());
            };
            i.push(o.didChange ? o.didChange(e, (u) => a(u)) : a(e));
          }
        }
      return Promise.all(i).then(void 0, (s) => {
        throw (
          this._client.error(
            `Sending document notification ${se.DidChangeTextDocumentNotification.type.method} failed`,
            s,
          ),
          s
        );
      });
    }
    aboutToSendNotification(e, t, r) {
      this._onAboutToSendNotification.fire({ textDocument: e, type: t, params: r });
    }
    notificationSent(e, t, r) {
      this._onNotificationSent.fire({ textDocument: e, type: t, params: r });
    }
    unregister(e) {
      if ((this._changeData.delete(e), this._changeData.size === 0))
        (this._listener && (this._listener.dispose(), (this._listener = void 0)),
          (this._syncKind = se.TextDocumentSyncKind.None));
      else {
        this._syncKind = se.TextDocumentSyncKind.None;
        for (let t of this._changeData.values())
          if ((this.updateSyncKind(t.syncKind), this._syncKind === se.TextDocumentSyncKind.Full)) break;
      }
    }
    clear() {
      (this._pendingTextDocumentChanges.clear(),
        this._changeData.clear(),
        (this._syncKind = se.TextDocumentSyncKind.None),
        this._listener && (this._listener.dispose(), (this._listener = void 0)));
    }
    getPendingDocumentChanges(e) {
      if (this._pendingTextDocumentChanges.size === 0) return [];
      let t;
      if (e.size === 0)
        ((t = Array.from(this._pendingTextDocumentChanges.values())), this._pendingTextDocumentChanges.clear());
      else {
        t = [];
        for (let r of this._pendingTextDocumentChanges)
          e.has(r[0]) || (t.push(r[1]), this._pendingTextDocumentChanges.delete(r[0]));
      }
      return t;
    }
    getProvider(e) {
      for (let t of this._changeData.values())
        if ($e.languages.match(t.documentSelector, e) > 0) return { send: (r) => this.callback(r) };
    }
    updateSyncKind(e) {
      if (this._syncKind !== se.TextDocumentSyncKind.Full)
        switch (e) {
          case se.TextDocumentSyncKind.Full:
            this._syncKind = e;
            break;
          case se.TextDocumentSyncKind.Incremental:
            this._syncKind === se.TextDocumentSyncKind.None && (this._syncKind = se.TextDocumentSyncKind.Incremental);
            break;
        }
    }
  };
  Dt.DidChangeTextDocumentFeature = bd;
  var wd = class extends Fe.TextDocumentEventFeature {
    constructor(e) {
      super(
        e,
        $e.workspace.onWillSaveTextDocument,
        se.WillSaveTextDocumentNotification.type,
        () => e.middleware.willSave,
        (t) => e.code2ProtocolConverter.asWillSaveTextDocumentParams(t),
        (t) => t.document,
        (t, r) => Fe.TextDocumentEventFeature.textDocumentFilter(t, r.document),
      );
    }
    get registrationType() {
      return se.WillSaveTextDocumentNotification.type;
    }
    fillClientCapabilities(e) {
      let t = (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization');
      t.willSave = !0;
    }
    initialize(e, t) {
      let r = e.resolvedTextDocumentSync;
      t &&
        r &&
        r.willSave &&
        this.register({ id: (0, se.RAL)().crypto.randomUUID(), registerOptions: { documentSelector: t } });
    }
    getTextDocument(e) {
      return e.document;
    }
  };
  Dt.WillSaveFeature = wd;
  var Sd = class extends Fe.DynamicDocumentFeature {
    _listener;
    _selectors;
    constructor(e) {
      (super(e), (this._selectors = new Map()));
    }
    getDocumentSelectors() {
      return this._selectors.values();
    }
    get registrationType() {
      return se.WillSaveTextDocumentWaitUntilRequest.type;
    }
    fillClientCapabilities(e) {
      let t = (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization');
      t.willSaveWaitUntil = !0;
    }
    initialize(e, t) {
      let r = e.resolvedTextDocumentSync;
      t &&
        r &&
        r.willSaveWaitUntil &&
        this.register({ id: (0, se.RAL)().crypto.randomUUID(), registerOptions: { documentSelector: t } });
    }
    register(e) {
      e.registerOptions.documentSelector &&
        (this._listener || (this._listener = $e.workspace.onWillSaveTextDocument(this.callback, this)),
        this._selectors.set(
          e.id,
          this._client.protocol2CodeConverter.asDocumentSelector(e.registerOptions.documentSelector),
        ));
    }
    callback(e) {
      if (
        Fe.TextDocumentEventFeature.textDocumentFilter(this._selectors.values(), e.document) &&
        !this._client.hasDedicatedTextSynchronizationFeature(e.document)
      ) {
        let t = this._client.middleware,
          r = (i) =>
            this._client
              .sendRequest(
                se.WillSaveTextDocumentWaitUntilRequest.type,
                this._client.code2ProtocolConverter.asWillSaveTextDocumentParams(i),
              )
              .then(async (s) => {
                let o = await this._client.protocol2CodeConverter.asTextEdits(s);
                return o === void 0 ? [] : o;
              });
        e.waitUntil(t.willSaveWaitUntil ? t.willSaveWaitUntil(e, r) : r(e));
      }
    }
    unregister(e) {
      (this._selectors.delete(e),
        this._selectors.size === 0 && this._listener && (this._listener.dispose(), (this._listener = void 0)));
    }
    clear() {
      (this._selectors.clear(), this._listener && (this._listener.dispose(), (this._listener = void 0)));
    }
  };
  Dt.WillSaveWaitUntilFeature = Sd;
  var Dd = class extends Fe.TextDocumentEventFeature {
    _includeText;
    constructor(e) {
      (super(
        e,
        $e.workspace.onDidSaveTextDocument,
        se.DidSaveTextDocumentNotification.type,
        () => e.middleware.didSave,
        (t) => e.code2ProtocolConverter.asSaveTextDocumentParams(t, this._includeText),
        (t) => t,
        Fe.TextDocumentEventFeature.textDocumentFilter,
      ),
        (this._includeText = !1));
    }
    get registrationType() {
      return se.DidSaveTextDocumentNotification.type;
    }
    fillClientCapabilities(e) {
      (0, Fe.ensure)((0, Fe.ensure)(e, 'textDocument'), 'synchronization').didSave = !0;
    }
    initialize(e, t) {
      let r = e.resolvedTextDocumentSync;
      if (t && r && r.save) {
        let i = typeof r.save == 'boolean' ? { includeText: !1 } : { includeText: !!r.save.includeText };
        this.register({
          id: (0, se.RAL)().crypto.randomUUID(),
          registerOptions: Object.assign({}, { documentSelector: t }, i),
        });
      }
    }
    register(e) {
      ((this._includeText = !!e.registerOptions.includeText), super.register(e));
    }
    getTextDocument(e) {
      return e;
    }
  };
  Dt.DidSaveTextDocumentFeature = Dd;
  var pR = '`~!@#$%^&*()-=+[{]}\\|;:\'",.<>/?';
  function gR(n = '') {
    let e = '(-?\\d*\\.\\d\\w*)|([^';
    for (let t of pR) n.indexOf(t) >= 0 || (e += '\\' + t);
    return ((e += '\\s]+)'), new RegExp(e, 'g'));
  }
  var mR = gR(),
    Rd = class n {
      _extTextDocument;
      _capturedTextDocument;
      _content;
      _uri;
      _fileName;
      _languageId;
      _version;
      _eol;
      _isUntitled;
      _encoding;
      _isDirty;
      _isClosed;
      constructor(e) {
        ((this._extTextDocument = e),
          (this._content = e.getText()),
          (this._uri = e.uri),
          (this._fileName = e.fileName),
          (this._languageId = e.languageId),
          (this._version = e.version),
          (this._eol = e.eol),
          (this._isUntitled = e.isUntitled),
          (this._encoding = e.encoding),
          (this._isDirty = e.isDirty),
          (this._isClosed = e.isClosed),
          (this._capturedTextDocument = hR.TextDocument.create(
            this._uri.toString(),
            this._languageId,
            this._version,
            this._content,
          )));
      }
      get uri() {
        return this._uri;
      }
      get languageId() {
        return this._languageId;
      }
      get version() {
        return this._version;
      }
      get eol() {
        return this._eol;
      }
      get isUntitled() {
        return this._isUntitled;
      }
      get encoding() {
        return this._encoding;
      }
      get fileName() {
        return this._fileName;
      }
      get isDirty() {
        return this._isDirty;
      }
      get isClosed() {
        return this._isClosed;
      }
      save() {
        return this.version === this._extTextDocument.version ? this._extTextDocument.save() : Promise.resolve(!1);
      }
      get lineCount() {
        return this._capturedTextDocument.lineCount;
      }
      offsetAt(e) {
        return this._capturedTextDocument.offsetAt(e);
      }
      positionAt(e) {
        let t = this._capturedTextDocument.positionAt(e);
        return new $e.Position(t.line, t.character);
      }
      getText(e) {
        return this._capturedTextDocument.getText(e);
      }
      lineAt(e) {
        let t = typeof e == 'number' ? e : this.validatePosition(e).line;
        if (t < 0 || t >= this.lineCount) throw new RangeError(`Illegal value for line: ${t}`);
        let r = this._capturedTextDocument.getLineRange(t),
          i = this._capturedTextDocument.getText(r),
          s = i.search(/\S/),
          o = new $e.Range(r.start.line, r.start.character, r.end.line, r.end.character),
          a = t + 1 < this.lineCount ? new $e.Range(o.start.line, o.start.character, t + 1, 0) : o;
        return {
          lineNumber: t,
          text: i,
          range: o,
          rangeIncludingLineBreak: a,
          firstNonWhitespaceCharacterIndex: s === -1 ? i.length : s,
          isEmptyOrWhitespace: s === -1,
        };
      }
      getWordRangeAtPosition(e, t) {
        let r = this.validatePosition(e).line,
          i = this.lineAt(r).text,
          s = n.getWordRegExp(t),
          o;
        for (s.lastIndex = 0; (o = s.exec(i)) !== null;)
          if (o.index <= e.character && s.lastIndex >= e.character) return new $e.Range(r, o.index, r, s.lastIndex);
      }
      validateRange(e) {
        let t = this.validatePosition(e.start),
          r = this.validatePosition(e.end);
        return t === e.start && r === e.end ? e : new $e.Range(t.line, t.character, r.line, r.character);
      }
      validatePosition(e) {
        let t = Math.min(Math.max(e.line, 0), this.lineCount - 1),
          r = this._capturedTextDocument.getLineRange(t),
          i = Math.min(Math.max(e.character, 0), r.end.character);
        return t === e.line && i === e.character ? e : new $e.Position(t, i);
      }
      static getWordRegExp(e) {
        let t = e ?? mR;
        if (t.flags.includes('g')) return t;
        let r = `${t.flags}g`;
        return new RegExp(t.source, r);
      }
    };
});
var f_ = O(($o) => {
  'use strict';
  Object.defineProperty($o, '__esModule', { value: !0 });
  $o.CompletionItemFeature = void 0;
  var yR = require('vscode'),
    ne = V(),
    Pd = re(),
    _R = [
      ne.CompletionItemKind.Text,
      ne.CompletionItemKind.Method,
      ne.CompletionItemKind.Function,
      ne.CompletionItemKind.Constructor,
      ne.CompletionItemKind.Field,
      ne.CompletionItemKind.Variable,
      ne.CompletionItemKind.Class,
      ne.CompletionItemKind.Interface,
      ne.CompletionItemKind.Module,
      ne.CompletionItemKind.Property,
      ne.CompletionItemKind.Unit,
      ne.CompletionItemKind.Value,
      ne.CompletionItemKind.Enum,
      ne.CompletionItemKind.Keyword,
      ne.CompletionItemKind.Snippet,
      ne.CompletionItemKind.Color,
      ne.CompletionItemKind.File,
      ne.CompletionItemKind.Reference,
      ne.CompletionItemKind.Folder,
      ne.CompletionItemKind.EnumMember,
      ne.CompletionItemKind.Constant,
      ne.CompletionItemKind.Struct,
      ne.CompletionItemKind.Event,
      ne.CompletionItemKind.Operator,
      ne.CompletionItemKind.TypeParameter,
    ],
    Td = class extends Pd.TextDocumentLanguageFeature {
      labelDetailsSupport;
      constructor(e) {
        (super(e, ne.CompletionRequest.type), (this.labelDetailsSupport = new Map()));
      }
      fillClientCapabilities(e) {
        let t = (0, Pd.ensure)((0, Pd.ensure)(e, 'textDocument'), 'completion');
        ((t.dynamicRegistration = !0),
          (t.contextSupport = !0),
          (t.completionItem = {
            snippetSupport: !0,
            commitCharactersSupport: !0,
            documentationFormat: [ne.MarkupKind.Markdown, ne.MarkupKind.PlainText],
            deprecatedSupport: !0,
            preselectSupport: !0,
            tagSupport: { valueSet: [ne.CompletionItemTag.Deprecated] },
            insertReplaceSupport: !0,
            resolveSupport: { properties: ['documentation', 'detail', 'additionalTextEdits'] },
            insertTextModeSupport: { valueSet: [ne.InsertTextMode.asIs, ne.InsertTextMode.adjustIndentation] },
            labelDetailsSupport: !0,
          }),
          (t.insertTextMode = ne.InsertTextMode.adjustIndentation),
          (t.completionItemKind = { valueSet: _R }),
          (t.completionList = {
            itemDefaults: ['commitCharacters', 'editRange', 'insertTextFormat', 'insertTextMode', 'data'],
            applyKindSupport: !0,
          }));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.completionProvider);
        r && this.register({ id: (0, ne.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e, t) {
        this.labelDetailsSupport.set(t, !!e.completionItem?.labelDetailsSupport);
        let r = e.triggerCharacters ?? [],
          i = e.allCommitCharacters,
          s = e.documentSelector,
          o = {
            provideCompletionItems: (a, u, l, f) => {
              let h = this._client,
                p = this._client.middleware,
                g = (_, y, S, w) =>
                  h
                    .sendRequest(ne.CompletionRequest.type, h.code2ProtocolConverter.asCompletionParams(_, y, S), w)
                    .then(
                      (D) => (w.isCancellationRequested ? null : h.protocol2CodeConverter.asCompletionResult(D, i, w)),
                      (D) => h.handleFailedRequest(ne.CompletionRequest.type, w, D, null),
                    );
              return p.provideCompletionItem ? p.provideCompletionItem(a, u, f, l, g) : g(a, u, f, l);
            },
            resolveCompletionItem: e.resolveProvider
              ? (a, u) => {
                  let l = this._client,
                    f = this._client.middleware,
                    h = (p, g) =>
                      l
                        .sendRequest(
                          ne.CompletionResolveRequest.type,
                          l.code2ProtocolConverter.asCompletionItem(p, !!this.labelDetailsSupport.get(t)),
                          g,
                        )
                        .then(
                          (_) => (g.isCancellationRequested ? null : l.protocol2CodeConverter.asCompletionItem(_)),
                          (_) => l.handleFailedRequest(ne.CompletionResolveRequest.type, g, _, p),
                        );
                  return f.resolveCompletionItem ? f.resolveCompletionItem(a, u, h) : h(a, u);
                }
              : void 0,
          };
        return [
          yR.languages.registerCompletionItemProvider(
            this._client.protocol2CodeConverter.asDocumentSelector(s),
            o,
            ...r,
          ),
          o,
        ];
      }
    };
  $o.CompletionItemFeature = Td;
});
var h_ = O((Ho) => {
  'use strict';
  Object.defineProperty(Ho, '__esModule', { value: !0 });
  Ho.HoverFeature = void 0;
  var vR = require('vscode'),
    wi = V(),
    Od = re(),
    Ed = class extends Od.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, wi.HoverRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Od.ensure)((0, Od.ensure)(e, 'textDocument'), 'hover');
        ((t.dynamicRegistration = !0), (t.contentFormat = [wi.MarkupKind.Markdown, wi.MarkupKind.PlainText]));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.hoverProvider);
        r && this.register({ id: (0, wi.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideHover: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(wi.HoverRequest.type, a.code2ProtocolConverter.asTextDocumentPositionParams(f, h), p)
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asHover(g)),
                      (g) => a.handleFailedRequest(wi.HoverRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideHover ? l.provideHover(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return vR.languages.registerHoverProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  Ho.HoverFeature = Ed;
});
var p_ = O((Wo) => {
  'use strict';
  Object.defineProperty(Wo, '__esModule', { value: !0 });
  Wo.DefinitionFeature = void 0;
  var CR = require('vscode'),
    Uo = V(),
    xd = re(),
    qd = class extends xd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Uo.DefinitionRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, xd.ensure)((0, xd.ensure)(e, 'textDocument'), 'definition');
        ((t.dynamicRegistration = !0), (t.linkSupport = !0));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.definitionProvider);
        r && this.register({ id: (0, Uo.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideDefinition: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      Uo.DefinitionRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asDefinitionResult(g, p)),
                      (g) => a.handleFailedRequest(Uo.DefinitionRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideDefinition ? l.provideDefinition(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return CR.languages.registerDefinitionProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  Wo.DefinitionFeature = qd;
});
var m_ = O((zo) => {
  'use strict';
  Object.defineProperty(zo, '__esModule', { value: !0 });
  zo.SignatureHelpFeature = void 0;
  var g_ = require('vscode'),
    Si = V(),
    Md = re(),
    Id = class extends Md.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Si.SignatureHelpRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Md.ensure)((0, Md.ensure)(e, 'textDocument'), 'signatureHelp');
        ((t.dynamicRegistration = !0),
          (t.signatureInformation = { documentationFormat: [Si.MarkupKind.Markdown, Si.MarkupKind.PlainText] }),
          (t.signatureInformation.parameterInformation = { labelOffsetSupport: !0 }),
          (t.signatureInformation.activeParameterSupport = !0),
          (t.signatureInformation.noActiveParameterSupport = !0),
          (t.contextSupport = !0));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.signatureHelpProvider);
        r && this.register({ id: (0, Si.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = {
          provideSignatureHelp: (r, i, s, o) => {
            let a = this._client,
              u = (f, h, p, g) =>
                a
                  .sendRequest(Si.SignatureHelpRequest.type, a.code2ProtocolConverter.asSignatureHelpParams(f, h, p), g)
                  .then(
                    (_) => (g.isCancellationRequested ? null : a.protocol2CodeConverter.asSignatureHelp(_, g)),
                    (_) => a.handleFailedRequest(Si.SignatureHelpRequest.type, g, _, null),
                  ),
              l = a.middleware;
            return l.provideSignatureHelp ? l.provideSignatureHelp(r, i, o, s, u) : u(r, i, o, s);
          },
        };
        return [this.registerProvider(e, t), t];
      }
      registerProvider(e, t) {
        let r = this._client.protocol2CodeConverter.asDocumentSelector(e.documentSelector);
        if (e.retriggerCharacters === void 0) {
          let i = e.triggerCharacters || [];
          return g_.languages.registerSignatureHelpProvider(r, t, ...i);
        } else {
          let i = { triggerCharacters: e.triggerCharacters || [], retriggerCharacters: e.retriggerCharacters || [] };
          return g_.languages.registerSignatureHelpProvider(r, t, i);
        }
      }
    };
  zo.SignatureHelpFeature = Id;
});
var y_ = O((Bo) => {
  'use strict';
  Object.defineProperty(Bo, '__esModule', { value: !0 });
  Bo.DocumentHighlightFeature = void 0;
  var bR = require('vscode'),
    Ko = V(),
    Nd = re(),
    Fd = class extends Nd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Ko.DocumentHighlightRequest.type);
      }
      fillClientCapabilities(e) {
        (0, Nd.ensure)((0, Nd.ensure)(e, 'textDocument'), 'documentHighlight').dynamicRegistration = !0;
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.documentHighlightProvider);
        r && this.register({ id: (0, Ko.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideDocumentHighlights: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      Ko.DocumentHighlightRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asDocumentHighlights(g, p)),
                      (g) => a.handleFailedRequest(Ko.DocumentHighlightRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideDocumentHighlights ? l.provideDocumentHighlights(i, s, o, u) : u(i, s, o);
            },
          };
        return [
          bR.languages.registerDocumentHighlightProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), r),
          r,
        ];
      }
    };
  Bo.DocumentHighlightFeature = Fd;
});
var Ad = O((gn) => {
  'use strict';
  Object.defineProperty(gn, '__esModule', { value: !0 });
  gn.DocumentSymbolFeature = gn.SupportedSymbolTags = gn.SupportedSymbolKinds = void 0;
  var wR = require('vscode'),
    ue = V(),
    jd = re();
  gn.SupportedSymbolKinds = [
    ue.SymbolKind.File,
    ue.SymbolKind.Module,
    ue.SymbolKind.Namespace,
    ue.SymbolKind.Package,
    ue.SymbolKind.Class,
    ue.SymbolKind.Method,
    ue.SymbolKind.Property,
    ue.SymbolKind.Field,
    ue.SymbolKind.Constructor,
    ue.SymbolKind.Enum,
    ue.SymbolKind.Interface,
    ue.SymbolKind.Function,
    ue.SymbolKind.Variable,
    ue.SymbolKind.Constant,
    ue.SymbolKind.String,
    ue.SymbolKind.Number,
    ue.SymbolKind.Boolean,
    ue.SymbolKind.Array,
    ue.SymbolKind.Object,
    ue.SymbolKind.Key,
    ue.SymbolKind.Null,
    ue.SymbolKind.EnumMember,
    ue.SymbolKind.Struct,
    ue.SymbolKind.Event,
    ue.SymbolKind.Operator,
    ue.SymbolKind.TypeParameter,
  ];
  gn.SupportedSymbolTags = [ue.SymbolTag.Deprecated];
  var Ld = class extends jd.TextDocumentLanguageFeature {
    constructor(e) {
      super(e, ue.DocumentSymbolRequest.type);
    }
    fillClientCapabilities(e) {
      let t = (0, jd.ensure)((0, jd.ensure)(e, 'textDocument'), 'documentSymbol');
      ((t.dynamicRegistration = !0),
        (t.symbolKind = { valueSet: gn.SupportedSymbolKinds }),
        (t.hierarchicalDocumentSymbolSupport = !0),
        (t.tagSupport = { valueSet: gn.SupportedSymbolTags }),
        (t.labelSupport = !0));
    }
    initialize(e, t) {
      let r = this.getRegistrationOptions(t, e.documentSymbolProvider);
      r && this.register({ id: (0, ue.RAL)().crypto.randomUUID(), registerOptions: r });
    }
    registerLanguageProvider(e) {
      let t = e.documentSelector,
        r = {
          provideDocumentSymbols: (s, o) => {
            let a = this._client,
              u = async (f, h) => {
                try {
                  let p = await a.sendRequest(
                    ue.DocumentSymbolRequest.type,
                    a.code2ProtocolConverter.asDocumentSymbolParams(f),
                    h,
                  );
                  if (h.isCancellationRequested || p === void 0 || p === null) return null;
                  if (p.length === 0) return [];
                  {
                    let g = p[0];
                    return ue.DocumentSymbol.is(g)
                      ? await a.protocol2CodeConverter.asDocumentSymbols(p, h)
                      : await a.protocol2CodeConverter.asSymbolInformations(p, h);
                  }
                } catch (p) {
                  return a.handleFailedRequest(ue.DocumentSymbolRequest.type, h, p, null);
                }
              },
              l = a.middleware;
            return l.provideDocumentSymbols ? l.provideDocumentSymbols(s, o, u) : u(s, o);
          },
        },
        i = e.label !== void 0 ? { label: e.label } : void 0;
      return [
        wR.languages.registerDocumentSymbolProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), r, i),
        r,
      ];
    }
  };
  gn.DocumentSymbolFeature = Ld;
});
var v_ = O((Vo) => {
  'use strict';
  Object.defineProperty(Vo, '__esModule', { value: !0 });
  Vo.WorkspaceSymbolFeature = void 0;
  var SR = require('vscode'),
    Di = V(),
    kd = re(),
    __ = Ad(),
    $d = class extends kd.WorkspaceFeature {
      constructor(e) {
        super(e, Di.WorkspaceSymbolRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, kd.ensure)((0, kd.ensure)(e, 'workspace'), 'symbol');
        ((t.dynamicRegistration = !0),
          (t.symbolKind = { valueSet: __.SupportedSymbolKinds }),
          (t.tagSupport = { valueSet: __.SupportedSymbolTags }),
          (t.resolveSupport = { properties: ['location.range'] }));
      }
      initialize(e) {
        e.workspaceSymbolProvider &&
          this.register({
            id: (0, Di.RAL)().crypto.randomUUID(),
            registerOptions: e.workspaceSymbolProvider === !0 ? { workDoneProgress: !1 } : e.workspaceSymbolProvider,
          });
      }
      registerLanguageProvider(e) {
        let t = {
          provideWorkspaceSymbols: (r, i) => {
            let s = this._client,
              o = (u, l) =>
                s.sendRequest(Di.WorkspaceSymbolRequest.type, { query: u }, l).then(
                  (f) => (l.isCancellationRequested ? null : s.protocol2CodeConverter.asSymbolInformations(f, l)),
                  (f) => s.handleFailedRequest(Di.WorkspaceSymbolRequest.type, l, f, null),
                ),
              a = s.middleware;
            return a.provideWorkspaceSymbols ? a.provideWorkspaceSymbols(r, i, o) : o(r, i);
          },
          resolveWorkspaceSymbol:
            e.resolveProvider === !0
              ? (r, i) => {
                  let s = this._client,
                    o = (u, l) =>
                      s
                        .sendRequest(
                          Di.WorkspaceSymbolResolveRequest.type,
                          s.code2ProtocolConverter.asWorkspaceSymbol(u),
                          l,
                        )
                        .then(
                          (f) => (l.isCancellationRequested ? null : s.protocol2CodeConverter.asSymbolInformation(f)),
                          (f) => s.handleFailedRequest(Di.WorkspaceSymbolResolveRequest.type, l, f, null),
                        ),
                    a = s.middleware;
                  return a.resolveWorkspaceSymbol ? a.resolveWorkspaceSymbol(r, i, o) : o(r, i);
                }
              : void 0,
        };
        return [SR.languages.registerWorkspaceSymbolProvider(t), t];
      }
    };
  Vo.WorkspaceSymbolFeature = $d;
});
var C_ = O((Xo) => {
  'use strict';
  Object.defineProperty(Xo, '__esModule', { value: !0 });
  Xo.ReferencesFeature = void 0;
  var DR = require('vscode'),
    Go = V(),
    Hd = re(),
    Ud = class extends Hd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Go.ReferencesRequest.type);
      }
      fillClientCapabilities(e) {
        (0, Hd.ensure)((0, Hd.ensure)(e, 'textDocument'), 'references').dynamicRegistration = !0;
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.referencesProvider);
        r && this.register({ id: (0, Go.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideReferences: (i, s, o, a) => {
              let u = this._client,
                l = (h, p, g, _) =>
                  u.sendRequest(Go.ReferencesRequest.type, u.code2ProtocolConverter.asReferenceParams(h, p, g), _).then(
                    (y) => (_.isCancellationRequested ? null : u.protocol2CodeConverter.asReferences(y, _)),
                    (y) => u.handleFailedRequest(Go.ReferencesRequest.type, _, y, null),
                  ),
                f = u.middleware;
              return f.provideReferences ? f.provideReferences(i, s, o, a, l) : l(i, s, o, a);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return DR.languages.registerReferenceProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  Xo.ReferencesFeature = Ud;
});
var b_ = O((Jo) => {
  'use strict';
  Object.defineProperty(Jo, '__esModule', { value: !0 });
  Jo.TypeDefinitionFeature = void 0;
  var RR = require('vscode'),
    Wd = V(),
    fs = re(),
    zd = class extends fs.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Wd.TypeDefinitionRequest.type);
      }
      fillClientCapabilities(e) {
        (0, fs.ensure)((0, fs.ensure)(e, 'textDocument'), 'typeDefinition').dynamicRegistration = !0;
        let t = (0, fs.ensure)((0, fs.ensure)(e, 'textDocument'), 'typeDefinition');
        ((t.dynamicRegistration = !0), (t.linkSupport = !0));
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.typeDefinitionProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideTypeDefinition: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      Wd.TypeDefinitionRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asDefinitionResult(g, p)),
                      (g) => a.handleFailedRequest(Wd.TypeDefinitionRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideTypeDefinition ? l.provideTypeDefinition(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return RR.languages.registerTypeDefinitionProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(e),
          t,
        );
      }
    };
  Jo.TypeDefinitionFeature = zd;
});
var w_ = O((Qo) => {
  'use strict';
  Object.defineProperty(Qo, '__esModule', { value: !0 });
  Qo.ImplementationFeature = void 0;
  var PR = require('vscode'),
    Kd = V(),
    Bd = re(),
    Vd = class extends Bd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Kd.ImplementationRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Bd.ensure)((0, Bd.ensure)(e, 'textDocument'), 'implementation');
        ((t.dynamicRegistration = !0), (t.linkSupport = !0));
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.implementationProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideImplementation: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      Kd.ImplementationRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asDefinitionResult(g, p)),
                      (g) => a.handleFailedRequest(Kd.ImplementationRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideImplementation ? l.provideImplementation(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return PR.languages.registerImplementationProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(e),
          t,
        );
      }
    };
  Qo.ImplementationFeature = Vd;
});
var S_ = O((Yo) => {
  'use strict';
  Object.defineProperty(Yo, '__esModule', { value: !0 });
  Yo.ColorProviderFeature = void 0;
  var TR = require('vscode'),
    hs = V(),
    Gd = re(),
    Xd = class extends Gd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, hs.DocumentColorRequest.type);
      }
      fillClientCapabilities(e) {
        (0, Gd.ensure)((0, Gd.ensure)(e, 'textDocument'), 'colorProvider').dynamicRegistration = !0;
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.colorProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideColorPresentations: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) => {
                  let g = {
                    color: f,
                    textDocument: a.code2ProtocolConverter.asTextDocumentIdentifier(h.document),
                    range: a.code2ProtocolConverter.asRange(h.range),
                  };
                  return a.sendRequest(hs.ColorPresentationRequest.type, g, p).then(
                    (_) =>
                      p.isCancellationRequested ? null : this._client.protocol2CodeConverter.asColorPresentations(_, p),
                    (_) => a.handleFailedRequest(hs.ColorPresentationRequest.type, p, _, null),
                  );
                },
                l = a.middleware;
              return l.provideColorPresentations ? l.provideColorPresentations(i, s, o, u) : u(i, s, o);
            },
            provideDocumentColors: (i, s) => {
              let o = this._client,
                a = (l, f) => {
                  let h = { textDocument: o.code2ProtocolConverter.asTextDocumentIdentifier(l) };
                  return o.sendRequest(hs.DocumentColorRequest.type, h, f).then(
                    (p) =>
                      f.isCancellationRequested ? null : this._client.protocol2CodeConverter.asColorInformations(p, f),
                    (p) => o.handleFailedRequest(hs.DocumentColorRequest.type, f, p, null),
                  );
                },
                u = o.middleware;
              return u.provideDocumentColors ? u.provideDocumentColors(i, s, a) : a(i, s);
            },
          };
        return [TR.languages.registerColorProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), r), r];
      }
    };
  Yo.ColorProviderFeature = Xd;
});
var D_ = O((Zo) => {
  'use strict';
  Object.defineProperty(Zo, '__esModule', { value: !0 });
  Zo.CodeActionFeature = void 0;
  var OR = require('vscode'),
    rt = V(),
    Jd = re(),
    Qd = class extends Jd.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, rt.CodeActionRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Jd.ensure)((0, Jd.ensure)(e, 'textDocument'), 'codeAction');
        ((t.dynamicRegistration = !0),
          (t.isPreferredSupport = !0),
          (t.disabledSupport = !0),
          (t.dataSupport = !0),
          (t.resolveSupport = { properties: ['edit', 'command'] }),
          (t.codeActionLiteralSupport = {
            codeActionKind: {
              valueSet: [
                rt.CodeActionKind.Empty,
                rt.CodeActionKind.QuickFix,
                rt.CodeActionKind.Refactor,
                rt.CodeActionKind.RefactorExtract,
                rt.CodeActionKind.RefactorInline,
                rt.CodeActionKind.RefactorMove,
                rt.CodeActionKind.RefactorRewrite,
                rt.CodeActionKind.Source,
                rt.CodeActionKind.SourceOrganizeImports,
                rt.CodeActionKind.Notebook,
              ],
            },
          }),
          (t.honorsChangeAnnotations = !0),
          (t.documentationSupport = !0),
          (t.tagSupport = { valueSet: [rt.CodeActionTag.LLMGenerated] }));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.codeActionProvider);
        r && this.register({ id: (0, rt.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideCodeActions: (i, s, o, a) => {
              let u = this._client,
                l = async (h, p, g, _) => {
                  let y = {
                    textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h),
                    range: u.code2ProtocolConverter.asRange(p),
                    context: u.code2ProtocolConverter.asCodeActionContextSync(g),
                  };
                  return u.sendRequest(rt.CodeActionRequest.type, y, _).then(
                    (S) =>
                      _.isCancellationRequested || S === null || S === void 0
                        ? null
                        : u.protocol2CodeConverter.asCodeActionResult(S, _),
                    (S) => u.handleFailedRequest(rt.CodeActionRequest.type, _, S, null),
                  );
                },
                f = u.middleware;
              return f.provideCodeActions ? f.provideCodeActions(i, s, o, a, l) : l(i, s, o, a);
            },
            resolveCodeAction: e.resolveProvider
              ? (i, s) => {
                  let o = this._client,
                    a = this._client.middleware,
                    u = async (l, f) =>
                      o
                        .sendRequest(rt.CodeActionResolveRequest.type, o.code2ProtocolConverter.asCodeActionSync(l), f)
                        .then(
                          (h) => (f.isCancellationRequested ? l : o.protocol2CodeConverter.asCodeAction(h, f)),
                          (h) => o.handleFailedRequest(rt.CodeActionResolveRequest.type, f, h, l),
                        );
                  return a.resolveCodeAction ? a.resolveCodeAction(i, s, u) : u(i, s);
                }
              : void 0,
          };
        return [
          OR.languages.registerCodeActionsProvider(
            this._client.protocol2CodeConverter.asDocumentSelector(t),
            r,
            this.getMetadata(e),
          ),
          r,
        ];
      }
      getMetadata(e) {
        if (!(e.codeActionKinds === void 0 && e.documentation === void 0))
          return {
            providedCodeActionKinds: this._client.protocol2CodeConverter.asCodeActionKinds(e.codeActionKinds),
            documentation: this._client.protocol2CodeConverter.asCodeActionDocumentations(e.documentation),
          };
      }
    };
  Zo.CodeActionFeature = Qd;
});
var P_ = O((ea) => {
  'use strict';
  Object.defineProperty(ea, '__esModule', { value: !0 });
  ea.CodeLensFeature = void 0;
  var R_ = require('vscode'),
    Mr = V(),
    ps = re(),
    Yd = class extends ps.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Mr.CodeLensRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, ps.ensure)((0, ps.ensure)(e, 'textDocument'), 'codeLens');
        ((t.dynamicRegistration = !0),
          (t.resolveSupport = { properties: ['command'] }),
          ((0, ps.ensure)((0, ps.ensure)(e, 'workspace'), 'codeLens').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(Mr.CodeLensRefreshRequest.type, async () => {
          for (let s of this.getAllProviders()) s.onDidChangeCodeLensEmitter.fire();
        });
        let i = this.getRegistrationOptions(t, e.codeLensProvider);
        i && this.register({ id: (0, Mr.RAL)().crypto.randomUUID(), registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = new R_.EventEmitter(),
          i = {
            onDidChangeCodeLenses: r.event,
            provideCodeLenses: (s, o) => {
              let a = this._client,
                u = (f, h) =>
                  a.sendRequest(Mr.CodeLensRequest.type, a.code2ProtocolConverter.asCodeLensParams(f), h).then(
                    (p) => (h.isCancellationRequested ? null : a.protocol2CodeConverter.asCodeLenses(p, h)),
                    (p) => a.handleFailedRequest(Mr.CodeLensRequest.type, h, p, null),
                  ),
                l = a.middleware;
              return l.provideCodeLenses ? l.provideCodeLenses(s, o, u) : u(s, o);
            },
            resolveCodeLens: e.resolveProvider
              ? (s, o) => {
                  let a = this._client,
                    u = (f, h) =>
                      a.sendRequest(Mr.CodeLensResolveRequest.type, a.code2ProtocolConverter.asCodeLens(f), h).then(
                        (p) => (h.isCancellationRequested ? f : a.protocol2CodeConverter.asCodeLens(p)),
                        (p) => a.handleFailedRequest(Mr.CodeLensResolveRequest.type, h, p, f),
                      ),
                    l = a.middleware;
                  return l.resolveCodeLens ? l.resolveCodeLens(s, o, u) : u(s, o);
                }
              : void 0,
          };
        return [
          R_.languages.registerCodeLensProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), i),
          { provider: i, onDidChangeCodeLensEmitter: r },
        ];
      }
    };
  ea.CodeLensFeature = Yd;
});
var T_ = O((mr) => {
  'use strict';
  Object.defineProperty(mr, '__esModule', { value: !0 });
  mr.DocumentOnTypeFormattingFeature = mr.DocumentRangeFormattingFeature = mr.DocumentFormattingFeature = void 0;
  var ta = require('vscode'),
    Rt = V(),
    Wn = re(),
    Ri;
  (function (n) {
    function e(t) {
      let r = ta.workspace.getConfiguration('files', t);
      return {
        trimTrailingWhitespace: r.get('trimTrailingWhitespace'),
        trimFinalNewlines: r.get('trimFinalNewlines'),
        insertFinalNewline: r.get('insertFinalNewline'),
      };
    }
    n.fromConfiguration = e;
  })(Ri || (Ri = {}));
  var Zd = class extends Wn.TextDocumentLanguageFeature {
    constructor(e) {
      super(e, Rt.DocumentFormattingRequest.type);
    }
    fillClientCapabilities(e) {
      (0, Wn.ensure)((0, Wn.ensure)(e, 'textDocument'), 'formatting').dynamicRegistration = !0;
    }
    initialize(e, t) {
      let r = this.getRegistrationOptions(t, e.documentFormattingProvider);
      r && this.register({ id: (0, Rt.RAL)().crypto.randomUUID(), registerOptions: r });
    }
    registerLanguageProvider(e) {
      let t = e.documentSelector,
        r = {
          provideDocumentFormattingEdits: (i, s, o) => {
            let a = this._client,
              u = (f, h, p) => {
                let g = {
                  textDocument: a.code2ProtocolConverter.asTextDocumentIdentifier(f),
                  options: a.code2ProtocolConverter.asFormattingOptions(h, Ri.fromConfiguration(f)),
                };
                return a.sendRequest(Rt.DocumentFormattingRequest.type, g, p).then(
                  (_) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asTextEdits(_, p)),
                  (_) => a.handleFailedRequest(Rt.DocumentFormattingRequest.type, p, _, null),
                );
              },
              l = a.middleware;
            return l.provideDocumentFormattingEdits ? l.provideDocumentFormattingEdits(i, s, o, u) : u(i, s, o);
          },
        };
      return [
        ta.languages.registerDocumentFormattingEditProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(t),
          r,
        ),
        r,
      ];
    }
  };
  mr.DocumentFormattingFeature = Zd;
  var ef = class extends Wn.TextDocumentLanguageFeature {
    constructor(e) {
      super(e, Rt.DocumentRangeFormattingRequest.type);
    }
    fillClientCapabilities(e) {
      let t = (0, Wn.ensure)((0, Wn.ensure)(e, 'textDocument'), 'rangeFormatting');
      ((t.dynamicRegistration = !0), (t.rangesSupport = !0));
    }
    initialize(e, t) {
      let r = this.getRegistrationOptions(t, e.documentRangeFormattingProvider);
      r && this.register({ id: (0, Rt.RAL)().crypto.randomUUID(), registerOptions: r });
    }
    registerLanguageProvider(e) {
      let t = e.documentSelector,
        r = {
          provideDocumentRangeFormattingEdits: (i, s, o, a) => {
            let u = this._client,
              l = (h, p, g, _) => {
                let y = {
                  textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h),
                  range: u.code2ProtocolConverter.asRange(p),
                  options: u.code2ProtocolConverter.asFormattingOptions(g, Ri.fromConfiguration(h)),
                };
                return u.sendRequest(Rt.DocumentRangeFormattingRequest.type, y, _).then(
                  (S) => (_.isCancellationRequested ? null : u.protocol2CodeConverter.asTextEdits(S, _)),
                  (S) => u.handleFailedRequest(Rt.DocumentRangeFormattingRequest.type, _, S, null),
                );
              },
              f = u.middleware;
            return f.provideDocumentRangeFormattingEdits
              ? f.provideDocumentRangeFormattingEdits(i, s, o, a, l)
              : l(i, s, o, a);
          },
        };
      return (
        e.rangesSupport &&
          (r.provideDocumentRangesFormattingEdits = (i, s, o, a) => {
            let u = this._client,
              l = (h, p, g, _) => {
                let y = {
                  textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h),
                  ranges: u.code2ProtocolConverter.asRanges(p),
                  options: u.code2ProtocolConverter.asFormattingOptions(g, Ri.fromConfiguration(h)),
                };
                return u.sendRequest(Rt.DocumentRangesFormattingRequest.type, y, _).then(
                  (S) => (_.isCancellationRequested ? null : u.protocol2CodeConverter.asTextEdits(S, _)),
                  (S) => u.handleFailedRequest(Rt.DocumentRangesFormattingRequest.type, _, S, null),
                );
              },
              f = u.middleware;
            return f.provideDocumentRangesFormattingEdits
              ? f.provideDocumentRangesFormattingEdits(i, s, o, a, l)
              : l(i, s, o, a);
          }),
        [
          ta.languages.registerDocumentRangeFormattingEditProvider(
            this._client.protocol2CodeConverter.asDocumentSelector(t),
            r,
          ),
          r,
        ]
      );
    }
  };
  mr.DocumentRangeFormattingFeature = ef;
  var tf = class extends Wn.TextDocumentLanguageFeature {
    constructor(e) {
      super(e, Rt.DocumentOnTypeFormattingRequest.type);
    }
    fillClientCapabilities(e) {
      (0, Wn.ensure)((0, Wn.ensure)(e, 'textDocument'), 'onTypeFormatting').dynamicRegistration = !0;
    }
    initialize(e, t) {
      let r = this.getRegistrationOptions(t, e.documentOnTypeFormattingProvider);
      r && this.register({ id: (0, Rt.RAL)().crypto.randomUUID(), registerOptions: r });
    }
    registerLanguageProvider(e) {
      let t = e.documentSelector,
        r = {
          provideOnTypeFormattingEdits: (s, o, a, u, l) => {
            let f = this._client,
              h = (g, _, y, S, w) => {
                let D = {
                  textDocument: f.code2ProtocolConverter.asTextDocumentIdentifier(g),
                  position: f.code2ProtocolConverter.asPosition(_),
                  ch: y,
                  options: f.code2ProtocolConverter.asFormattingOptions(S, Ri.fromConfiguration(g)),
                };
                return f.sendRequest(Rt.DocumentOnTypeFormattingRequest.type, D, w).then(
                  (T) => (w.isCancellationRequested ? null : f.protocol2CodeConverter.asTextEdits(T, w)),
                  (T) => f.handleFailedRequest(Rt.DocumentOnTypeFormattingRequest.type, w, T, null),
                );
              },
              p = f.middleware;
            return p.provideOnTypeFormattingEdits ? p.provideOnTypeFormattingEdits(s, o, a, u, l, h) : h(s, o, a, u, l);
          },
        },
        i = e.moreTriggerCharacter || [];
      return [
        ta.languages.registerOnTypeFormattingEditProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(t),
          r,
          e.firstTriggerCharacter,
          ...i,
        ),
        r,
      ];
    }
  };
  mr.DocumentOnTypeFormattingFeature = tf;
});
var E_ = O((mn) => {
  'use strict';
  var ER =
      (mn && mn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    xR =
      (mn && mn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    qR =
      (mn && mn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && ER(t, e, r[i]);
          return (xR(t, e), t);
        };
      })();
  Object.defineProperty(mn, '__esModule', { value: !0 });
  mn.RenameFeature = void 0;
  var MR = require('vscode'),
    yr = V(),
    O_ = qR(zt()),
    nf = re(),
    rf = class extends nf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, yr.RenameRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, nf.ensure)((0, nf.ensure)(e, 'textDocument'), 'rename');
        ((t.dynamicRegistration = !0),
          (t.prepareSupport = !0),
          (t.prepareSupportDefaultBehavior = yr.PrepareSupportDefaultBehavior.Identifier),
          (t.honorsChangeAnnotations = !0));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.renameProvider);
        r &&
          (O_.boolean(e.renameProvider) && (r.prepareProvider = !1),
          this.register({ id: (0, yr.RAL)().crypto.randomUUID(), registerOptions: r }));
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideRenameEdits: (i, s, o, a) => {
              let u = this._client,
                l = async (h, p, g, _) => {
                  let y = {
                      textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h),
                      position: u.code2ProtocolConverter.asPosition(p),
                      newName: g,
                    },
                    S = null;
                  try {
                    S = await u.sendRequest(yr.RenameRequest.type, y, _);
                  } catch (D) {
                    return u.handleFailedRequest(yr.RenameRequest.type, _, D, null, !1);
                  }
                  if (_.isCancellationRequested || S === null) return null;
                  let w = await u.protocol2CodeConverter.asWorkspaceEdit(S, _);
                  if (_.isCancellationRequested) return null;
                  if (!u.validateWorkspaceEdit(S))
                    throw new Error(
                      'The rename edit returned from the server is not valid anymore and cannot be applied.',
                    );
                  return w;
                },
                f = u.middleware;
              return f.provideRenameEdits ? f.provideRenameEdits(i, s, o, a, l) : l(i, s, o, a);
            },
            prepareRename: e.prepareProvider
              ? (i, s, o) => {
                  let a = this._client,
                    u = (f, h, p) => {
                      let g = {
                        textDocument: a.code2ProtocolConverter.asTextDocumentIdentifier(f),
                        position: a.code2ProtocolConverter.asPosition(h),
                      };
                      return a.sendRequest(yr.PrepareRenameRequest.type, g, p).then(
                        (_) =>
                          p.isCancellationRequested
                            ? null
                            : yr.Range.is(_)
                              ? a.protocol2CodeConverter.asRange(_)
                              : this.isDefaultBehavior(_)
                                ? _.defaultBehavior === !0
                                  ? null
                                  : Promise.reject(new Error("The element can't be renamed."))
                                : _ && yr.Range.is(_.range)
                                  ? { range: a.protocol2CodeConverter.asRange(_.range), placeholder: _.placeholder }
                                  : Promise.reject(new Error("The element can't be renamed.")),
                        (_) => {
                          throw typeof _.message == 'string'
                            ? new Error(_.message)
                            : new Error("The element can't be renamed.");
                        },
                      );
                    },
                    l = a.middleware;
                  return l.prepareRename ? l.prepareRename(i, s, o, u) : u(i, s, o);
                }
              : void 0,
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return MR.languages.registerRenameProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
      isDefaultBehavior(e) {
        let t = e;
        return t && O_.boolean(t.defaultBehavior);
      }
    };
  mn.RenameFeature = rf;
});
var x_ = O((na) => {
  'use strict';
  Object.defineProperty(na, '__esModule', { value: !0 });
  na.DocumentLinkFeature = void 0;
  var IR = require('vscode'),
    Pi = V(),
    sf = re(),
    of = class extends sf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Pi.DocumentLinkRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, sf.ensure)((0, sf.ensure)(e, 'textDocument'), 'documentLink');
        ((t.dynamicRegistration = !0), (t.tooltipSupport = !0));
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.documentLinkProvider);
        r && this.register({ id: (0, Pi.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideDocumentLinks: (i, s) => {
              let o = this._client,
                a = (l, f) =>
                  o.sendRequest(Pi.DocumentLinkRequest.type, o.code2ProtocolConverter.asDocumentLinkParams(l), f).then(
                    (h) => (f.isCancellationRequested ? null : o.protocol2CodeConverter.asDocumentLinks(h, f)),
                    (h) => o.handleFailedRequest(Pi.DocumentLinkRequest.type, f, h, null),
                  ),
                u = o.middleware;
              return u.provideDocumentLinks ? u.provideDocumentLinks(i, s, a) : a(i, s);
            },
            resolveDocumentLink: e.resolveProvider
              ? (i, s) => {
                  let o = this._client,
                    a = (l, f) =>
                      o
                        .sendRequest(Pi.DocumentLinkResolveRequest.type, o.code2ProtocolConverter.asDocumentLink(l), f)
                        .then(
                          (h) => (f.isCancellationRequested ? l : o.protocol2CodeConverter.asDocumentLink(h)),
                          (h) => o.handleFailedRequest(Pi.DocumentLinkResolveRequest.type, f, h, l),
                        ),
                    u = o.middleware;
                  return u.resolveDocumentLink ? u.resolveDocumentLink(i, s, a) : a(i, s);
                }
              : void 0,
          };
        return [
          IR.languages.registerDocumentLinkProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), r),
          r,
        ];
      }
    };
  na.DocumentLinkFeature = of;
});
var M_ = O((ia) => {
  'use strict';
  Object.defineProperty(ia, '__esModule', { value: !0 });
  ia.ExecuteCommandFeature = void 0;
  var NR = require('vscode'),
    ra = V(),
    q_ = re(),
    af = class {
      _client;
      _commands;
      constructor(e) {
        ((this._client = e), (this._commands = new Map()));
      }
      getState() {
        return { kind: 'workspace', id: this.registrationType.method, registrations: this._commands.size > 0 };
      }
      get registrationType() {
        return ra.ExecuteCommandRequest.type;
      }
      fillClientCapabilities(e) {
        (0, q_.ensure)((0, q_.ensure)(e, 'workspace'), 'executeCommand').dynamicRegistration = !0;
      }
      initialize(e) {
        e.executeCommandProvider &&
          this.register({
            id: (0, ra.RAL)().crypto.randomUUID(),
            registerOptions: Object.assign({}, e.executeCommandProvider),
          });
      }
      register(e) {
        let t = this._client,
          r = t.middleware,
          i = (s, o) => {
            let a = { command: s, arguments: o };
            return t
              .sendRequest(ra.ExecuteCommandRequest.type, a)
              .then(void 0, (u) => t.handleFailedRequest(ra.ExecuteCommandRequest.type, void 0, u, void 0));
          };
        if (e.registerOptions.commands) {
          let s = [];
          for (let o of e.registerOptions.commands)
            s.push(NR.commands.registerCommand(o, (...a) => (r.executeCommand ? r.executeCommand(o, a, i) : i(o, a))));
          this._commands.set(e.id, s);
        }
      }
      unregister(e) {
        let t = this._commands.get(e);
        t && (this._commands.delete(e), t.forEach((r) => r.dispose()));
      }
      clear() {
        (this._commands.forEach((e) => {
          e.forEach((t) => t.dispose());
        }),
          this._commands.clear());
      }
    };
  ia.ExecuteCommandFeature = af;
});
var N_ = O((sa) => {
  'use strict';
  Object.defineProperty(sa, '__esModule', { value: !0 });
  sa.FoldingRangeFeature = void 0;
  var I_ = require('vscode'),
    Ir = V(),
    gs = re(),
    cf = class extends gs.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Ir.FoldingRangeRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, gs.ensure)((0, gs.ensure)(e, 'textDocument'), 'foldingRange');
        ((t.dynamicRegistration = !0),
          (t.rangeLimit = 5e3),
          (t.lineFoldingOnly = !0),
          (t.foldingRangeKind = {
            valueSet: [Ir.FoldingRangeKind.Comment, Ir.FoldingRangeKind.Imports, Ir.FoldingRangeKind.Region],
          }),
          (t.foldingRange = { collapsedText: !1 }),
          ((0, gs.ensure)((0, gs.ensure)(e, 'workspace'), 'foldingRange').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(Ir.FoldingRangeRefreshRequest.type, async () => {
          for (let s of this.getAllProviders()) s.onDidChangeFoldingRange.fire();
        });
        let [r, i] = this.getRegistration(t, e.foldingRangeProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = new I_.EventEmitter(),
          i = {
            onDidChangeFoldingRanges: r.event,
            provideFoldingRanges: (s, o, a) => {
              let u = this._client,
                l = (h, p, g) => {
                  let _ = { textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h) };
                  return u.sendRequest(Ir.FoldingRangeRequest.type, _, g).then(
                    (y) => (g.isCancellationRequested ? null : u.protocol2CodeConverter.asFoldingRanges(y, g)),
                    (y) => u.handleFailedRequest(Ir.FoldingRangeRequest.type, g, y, null),
                  );
                },
                f = u.middleware;
              return f.provideFoldingRanges ? f.provideFoldingRanges(s, o, a, l) : l(s, o, a);
            },
          };
        return [
          I_.languages.registerFoldingRangeProvider(this._client.protocol2CodeConverter.asDocumentSelector(t), i),
          { provider: i, onDidChangeFoldingRange: r },
        ];
      }
    };
  sa.FoldingRangeFeature = cf;
});
var F_ = O((oa) => {
  'use strict';
  Object.defineProperty(oa, '__esModule', { value: !0 });
  oa.DeclarationFeature = void 0;
  var FR = require('vscode'),
    uf = V(),
    lf = re(),
    df = class extends lf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, uf.DeclarationRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, lf.ensure)((0, lf.ensure)(e, 'textDocument'), 'declaration');
        ((t.dynamicRegistration = !0), (t.linkSupport = !0));
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.declarationProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideDeclaration: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      uf.DeclarationRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asDeclarationResult(g, p)),
                      (g) => a.handleFailedRequest(uf.DeclarationRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideDeclaration ? l.provideDeclaration(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return FR.languages.registerDeclarationProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  oa.DeclarationFeature = df;
});
var j_ = O((aa) => {
  'use strict';
  Object.defineProperty(aa, '__esModule', { value: !0 });
  aa.SelectionRangeFeature = void 0;
  var jR = require('vscode'),
    ff = V(),
    hf = re(),
    pf = class extends hf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, ff.SelectionRangeRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, hf.ensure)((0, hf.ensure)(e, 'textDocument'), 'selectionRange');
        t.dynamicRegistration = !0;
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.selectionRangeProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideSelectionRanges: (i, s, o) => {
              let a = this._client,
                u = async (f, h, p) => {
                  let g = {
                    textDocument: a.code2ProtocolConverter.asTextDocumentIdentifier(f),
                    positions: a.code2ProtocolConverter.asPositionsSync(h, p),
                  };
                  return a.sendRequest(ff.SelectionRangeRequest.type, g, p).then(
                    (_) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asSelectionRanges(_, p)),
                    (_) => a.handleFailedRequest(ff.SelectionRangeRequest.type, p, _, null),
                  );
                },
                l = a.middleware;
              return l.provideSelectionRanges ? l.provideSelectionRanges(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return jR.languages.registerSelectionRangeProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(e),
          t,
        );
      }
    };
  aa.SelectionRangeFeature = pf;
});
var L_ = O((ca) => {
  'use strict';
  Object.defineProperty(ca, '__esModule', { value: !0 });
  ca.CallHierarchyFeature = void 0;
  var LR = require('vscode'),
    Nr = V(),
    gf = re(),
    mf = class {
      client;
      middleware;
      constructor(e) {
        ((this.client = e), (this.middleware = e.middleware));
      }
      prepareCallHierarchy(e, t, r) {
        let i = this.client,
          s = this.middleware,
          o = (a, u, l) => {
            let f = i.code2ProtocolConverter.asTextDocumentPositionParams(a, u);
            return i.sendRequest(Nr.CallHierarchyPrepareRequest.type, f, l).then(
              (h) => (l.isCancellationRequested ? null : i.protocol2CodeConverter.asCallHierarchyItems(h, l)),
              (h) => i.handleFailedRequest(Nr.CallHierarchyPrepareRequest.type, l, h, null),
            );
          };
        return s.prepareCallHierarchy ? s.prepareCallHierarchy(e, t, r, o) : o(e, t, r);
      }
      provideCallHierarchyIncomingCalls(e, t) {
        let r = this.client,
          i = this.middleware,
          s = (o, a) => {
            let u = { item: r.code2ProtocolConverter.asCallHierarchyItem(o) };
            return r.sendRequest(Nr.CallHierarchyIncomingCallsRequest.type, u, a).then(
              (l) => (a.isCancellationRequested ? null : r.protocol2CodeConverter.asCallHierarchyIncomingCalls(l, a)),
              (l) => r.handleFailedRequest(Nr.CallHierarchyIncomingCallsRequest.type, a, l, null),
            );
          };
        return i.provideCallHierarchyIncomingCalls ? i.provideCallHierarchyIncomingCalls(e, t, s) : s(e, t);
      }
      provideCallHierarchyOutgoingCalls(e, t) {
        let r = this.client,
          i = this.middleware,
          s = (o, a) => {
            let u = { item: r.code2ProtocolConverter.asCallHierarchyItem(o) };
            return r.sendRequest(Nr.CallHierarchyOutgoingCallsRequest.type, u, a).then(
              (l) => (a.isCancellationRequested ? null : r.protocol2CodeConverter.asCallHierarchyOutgoingCalls(l, a)),
              (l) => r.handleFailedRequest(Nr.CallHierarchyOutgoingCallsRequest.type, a, l, null),
            );
          };
        return i.provideCallHierarchyOutgoingCalls ? i.provideCallHierarchyOutgoingCalls(e, t, s) : s(e, t);
      }
    },
    yf = class extends gf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Nr.CallHierarchyPrepareRequest.type);
      }
      fillClientCapabilities(e) {
        let t = e,
          r = (0, gf.ensure)((0, gf.ensure)(t, 'textDocument'), 'callHierarchy');
        r.dynamicRegistration = !0;
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.callHierarchyProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = this._client,
          r = new mf(t);
        return [
          LR.languages.registerCallHierarchyProvider(
            this._client.protocol2CodeConverter.asDocumentSelector(e.documentSelector),
            r,
          ),
          r,
        ];
      }
    };
  ca.CallHierarchyFeature = yf;
});
var k_ = O((yn) => {
  'use strict';
  var AR =
      (yn && yn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    kR =
      (yn && yn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    A_ =
      (yn && yn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && AR(t, e, r[i]);
          return (kR(t, e), t);
        };
      })();
  Object.defineProperty(yn, '__esModule', { value: !0 });
  yn.SemanticTokensFeature = void 0;
  var ua = A_(require('vscode')),
    Q = V(),
    ms = re(),
    $R = A_(zt()),
    _f = class extends ms.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Q.SemanticTokensRegistrationType.type);
      }
      fillClientCapabilities(e) {
        let t = (0, ms.ensure)((0, ms.ensure)(e, 'textDocument'), 'semanticTokens');
        ((t.dynamicRegistration = !0),
          (t.tokenTypes = [
            Q.SemanticTokenTypes.namespace,
            Q.SemanticTokenTypes.type,
            Q.SemanticTokenTypes.class,
            Q.SemanticTokenTypes.enum,
            Q.SemanticTokenTypes.interface,
            Q.SemanticTokenTypes.struct,
            Q.SemanticTokenTypes.typeParameter,
            Q.SemanticTokenTypes.parameter,
            Q.SemanticTokenTypes.variable,
            Q.SemanticTokenTypes.property,
            Q.SemanticTokenTypes.enumMember,
            Q.SemanticTokenTypes.event,
            Q.SemanticTokenTypes.function,
            Q.SemanticTokenTypes.method,
            Q.SemanticTokenTypes.macro,
            Q.SemanticTokenTypes.keyword,
            Q.SemanticTokenTypes.comment,
            Q.SemanticTokenTypes.string,
            Q.SemanticTokenTypes.number,
            Q.SemanticTokenTypes.regexp,
            Q.SemanticTokenTypes.operator,
            Q.SemanticTokenTypes.decorator,
            Q.SemanticTokenTypes.label,
          ]),
          (t.tokenModifiers = [
            Q.SemanticTokenModifiers.declaration,
            Q.SemanticTokenModifiers.definition,
            Q.SemanticTokenModifiers.readonly,
            Q.SemanticTokenModifiers.static,
            Q.SemanticTokenModifiers.deprecated,
            Q.SemanticTokenModifiers.abstract,
            Q.SemanticTokenModifiers.async,
            Q.SemanticTokenModifiers.modification,
            Q.SemanticTokenModifiers.documentation,
            Q.SemanticTokenModifiers.defaultLibrary,
          ]),
          (t.formats = [Q.TokenFormat.Relative]),
          (t.requests = { range: !0, full: { delta: !0 } }),
          (t.multilineTokenSupport = !1),
          (t.overlappingTokenSupport = !1),
          (t.serverCancelSupport = !0),
          (t.augmentsSyntaxTokens = !0),
          ((0, ms.ensure)((0, ms.ensure)(e, 'workspace'), 'semanticTokens').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(Q.SemanticTokensRefreshRequest.type, async () => {
          for (let o of this.getAllProviders()) o.onDidChangeSemanticTokensEmitter.fire();
        });
        let [i, s] = this.getRegistration(t, e.semanticTokensProvider);
        !i || !s || this.register({ id: i, registerOptions: s });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = $R.boolean(e.full) ? e.full : e.full !== void 0,
          i = e.full !== void 0 && typeof e.full != 'boolean' && e.full.delta === !0,
          s = new ua.EventEmitter(),
          o = r
            ? {
                onDidChangeSemanticTokens: s.event,
                provideDocumentSemanticTokens: (g, _) => {
                  let y = this._client,
                    S = y.middleware,
                    w = (D, T) => {
                      let L = { textDocument: y.code2ProtocolConverter.asTextDocumentIdentifier(D) };
                      return y.sendRequest(Q.SemanticTokensRequest.type, L, T).then(
                        (I) => (T.isCancellationRequested ? null : y.protocol2CodeConverter.asSemanticTokens(I, T)),
                        (I) => y.handleFailedRequest(Q.SemanticTokensRequest.type, T, I, null),
                      );
                    };
                  return S.provideDocumentSemanticTokens ? S.provideDocumentSemanticTokens(g, _, w) : w(g, _);
                },
                provideDocumentSemanticTokensEdits: i
                  ? (g, _, y) => {
                      let S = this._client,
                        w = S.middleware,
                        D = (T, L, I) => {
                          let z = {
                            textDocument: S.code2ProtocolConverter.asTextDocumentIdentifier(T),
                            previousResultId: L,
                          };
                          return S.sendRequest(Q.SemanticTokensDeltaRequest.type, z, I).then(
                            async (ee) =>
                              I.isCancellationRequested
                                ? null
                                : Q.SemanticTokens.is(ee)
                                  ? await S.protocol2CodeConverter.asSemanticTokens(ee, I)
                                  : await S.protocol2CodeConverter.asSemanticTokensEdits(ee, I),
                            (ee) => S.handleFailedRequest(Q.SemanticTokensDeltaRequest.type, I, ee, null),
                          );
                        };
                      return w.provideDocumentSemanticTokensEdits
                        ? w.provideDocumentSemanticTokensEdits(g, _, y, D)
                        : D(g, _, y);
                    }
                  : void 0,
              }
            : void 0,
          u =
            e.range === !0
              ? {
                  onDidChangeSemanticTokens: s.event,
                  provideDocumentRangeSemanticTokens: (g, _, y) => {
                    let S = this._client,
                      w = S.middleware,
                      D = (T, L, I) => {
                        let z = {
                          textDocument: S.code2ProtocolConverter.asTextDocumentIdentifier(T),
                          range: S.code2ProtocolConverter.asRange(L),
                        };
                        return S.sendRequest(Q.SemanticTokensRangeRequest.type, z, I).then(
                          (ee) => (I.isCancellationRequested ? null : S.protocol2CodeConverter.asSemanticTokens(ee, I)),
                          (ee) => S.handleFailedRequest(Q.SemanticTokensRangeRequest.type, I, ee, null),
                        );
                      };
                    return w.provideDocumentRangeSemanticTokens
                      ? w.provideDocumentRangeSemanticTokens(g, _, y, D)
                      : D(g, _, y);
                  },
                }
              : void 0,
          l = [],
          f = this._client,
          h = f.protocol2CodeConverter.asSemanticTokensLegend(e.legend),
          p = f.protocol2CodeConverter.asDocumentSelector(t);
        return (
          o !== void 0 && l.push(ua.languages.registerDocumentSemanticTokensProvider(p, o, h)),
          u !== void 0 && l.push(ua.languages.registerDocumentRangeSemanticTokensProvider(p, u, h)),
          [
            new ua.Disposable(() => l.forEach((g) => g.dispose())),
            { range: u, full: o, onDidChangeSemanticTokensEmitter: s },
          ]
        );
      }
    };
  yn.SemanticTokensFeature = _f;
});
var H_ = O((_n) => {
  'use strict';
  var HR =
      (_n && _n.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    UR =
      (_n && _n.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    $_ =
      (_n && _n.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && HR(t, e, r[i]);
          return (UR(t, e), t);
        };
      })();
  Object.defineProperty(_n, '__esModule', { value: !0 });
  _n.LinkedEditingFeature = void 0;
  var WR = $_(require('vscode')),
    vf = $_(V()),
    Cf = re(),
    bf = class extends Cf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, vf.LinkedEditingRangeRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Cf.ensure)((0, Cf.ensure)(e, 'textDocument'), 'linkedEditingRange');
        t.dynamicRegistration = !0;
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.linkedEditingRangeProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideLinkedEditingRanges: (i, s, o) => {
              let a = this._client,
                u = (f, h, p) =>
                  a
                    .sendRequest(
                      vf.LinkedEditingRangeRequest.type,
                      a.code2ProtocolConverter.asTextDocumentPositionParams(f, h),
                      p,
                    )
                    .then(
                      (g) => (p.isCancellationRequested ? null : a.protocol2CodeConverter.asLinkedEditingRanges(g, p)),
                      (g) => a.handleFailedRequest(vf.LinkedEditingRangeRequest.type, p, g, null),
                    ),
                l = a.middleware;
              return l.provideLinkedEditingRange ? l.provideLinkedEditingRange(i, s, o, u) : u(i, s, o);
            },
          };
        return [this.registerProvider(t, r), r];
      }
      registerProvider(e, t) {
        return WR.languages.registerLinkedEditingRangeProvider(
          this._client.protocol2CodeConverter.asDocumentSelector(e),
          t,
        );
      }
    };
  _n.LinkedEditingFeature = bf;
});
var U_ = O((la) => {
  'use strict';
  Object.defineProperty(la, '__esModule', { value: !0 });
  la.TypeHierarchyFeature = void 0;
  var zR = require('vscode'),
    Fr = V(),
    wf = re(),
    Sf = class {
      client;
      middleware;
      constructor(e) {
        ((this.client = e), (this.middleware = e.middleware));
      }
      prepareTypeHierarchy(e, t, r) {
        let i = this.client,
          s = this.middleware,
          o = (a, u, l) => {
            let f = i.code2ProtocolConverter.asTextDocumentPositionParams(a, u);
            return i.sendRequest(Fr.TypeHierarchyPrepareRequest.type, f, l).then(
              (h) => (l.isCancellationRequested ? null : i.protocol2CodeConverter.asTypeHierarchyItems(h, l)),
              (h) => i.handleFailedRequest(Fr.TypeHierarchyPrepareRequest.type, l, h, null),
            );
          };
        return s.prepareTypeHierarchy ? s.prepareTypeHierarchy(e, t, r, o) : o(e, t, r);
      }
      provideTypeHierarchySupertypes(e, t) {
        let r = this.client,
          i = this.middleware,
          s = (o, a) => {
            let u = { item: r.code2ProtocolConverter.asTypeHierarchyItem(o) };
            return r.sendRequest(Fr.TypeHierarchySupertypesRequest.type, u, a).then(
              (l) => (a.isCancellationRequested ? null : r.protocol2CodeConverter.asTypeHierarchyItems(l, a)),
              (l) => r.handleFailedRequest(Fr.TypeHierarchySupertypesRequest.type, a, l, null),
            );
          };
        return i.provideTypeHierarchySupertypes ? i.provideTypeHierarchySupertypes(e, t, s) : s(e, t);
      }
      provideTypeHierarchySubtypes(e, t) {
        let r = this.client,
          i = this.middleware,
          s = (o, a) => {
            let u = { item: r.code2ProtocolConverter.asTypeHierarchyItem(o) };
            return r.sendRequest(Fr.TypeHierarchySubtypesRequest.type, u, a).then(
              (l) => (a.isCancellationRequested ? null : r.protocol2CodeConverter.asTypeHierarchyItems(l, a)),
              (l) => r.handleFailedRequest(Fr.TypeHierarchySubtypesRequest.type, a, l, null),
            );
          };
        return i.provideTypeHierarchySubtypes ? i.provideTypeHierarchySubtypes(e, t, s) : s(e, t);
      }
    },
    Df = class extends wf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Fr.TypeHierarchyPrepareRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, wf.ensure)((0, wf.ensure)(e, 'textDocument'), 'typeHierarchy');
        t.dynamicRegistration = !0;
      }
      initialize(e, t) {
        let [r, i] = this.getRegistration(t, e.typeHierarchyProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = this._client,
          r = new Sf(t);
        return [
          zR.languages.registerTypeHierarchyProvider(
            t.protocol2CodeConverter.asDocumentSelector(e.documentSelector),
            r,
          ),
          r,
        ];
      }
    };
  la.TypeHierarchyFeature = Df;
});
var z_ = O((fa) => {
  'use strict';
  Object.defineProperty(fa, '__esModule', { value: !0 });
  fa.InlineValueFeature = void 0;
  var W_ = require('vscode'),
    da = V(),
    ys = re(),
    Rf = class extends ys.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, da.InlineValueRequest.type);
      }
      fillClientCapabilities(e) {
        (((0, ys.ensure)((0, ys.ensure)(e, 'textDocument'), 'inlineValue').dynamicRegistration = !0),
          ((0, ys.ensure)((0, ys.ensure)(e, 'workspace'), 'inlineValue').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(da.InlineValueRefreshRequest.type, async () => {
          for (let s of this.getAllProviders()) s.onDidChangeInlineValues.fire();
        });
        let [r, i] = this.getRegistration(t, e.inlineValueProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = new W_.EventEmitter(),
          i = {
            onDidChangeInlineValues: r.event,
            provideInlineValues: (s, o, a, u) => {
              let l = this._client,
                f = (p, g, _, y) => {
                  let S = {
                    textDocument: l.code2ProtocolConverter.asTextDocumentIdentifier(p),
                    range: l.code2ProtocolConverter.asRange(g),
                    context: l.code2ProtocolConverter.asInlineValueContext(_),
                  };
                  return l.sendRequest(da.InlineValueRequest.type, S, y).then(
                    (w) => (y.isCancellationRequested ? null : l.protocol2CodeConverter.asInlineValues(w, y)),
                    (w) => l.handleFailedRequest(da.InlineValueRequest.type, y, w, null),
                  );
                },
                h = l.middleware;
              return h.provideInlineValues ? h.provideInlineValues(s, o, a, u, f) : f(s, o, a, u);
            },
          };
        return [this.registerProvider(t, i), { provider: i, onDidChangeInlineValues: r }];
      }
      registerProvider(e, t) {
        return W_.languages.registerInlineValuesProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  fa.InlineValueFeature = Rf;
});
var B_ = O((ha) => {
  'use strict';
  Object.defineProperty(ha, '__esModule', { value: !0 });
  ha.InlayHintsFeature = void 0;
  var K_ = require('vscode'),
    Ti = V(),
    _s = re(),
    Pf = class extends _s.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, Ti.InlayHintRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, _s.ensure)((0, _s.ensure)(e, 'textDocument'), 'inlayHint');
        ((t.dynamicRegistration = !0),
          (t.resolveSupport = {
            properties: ['tooltip', 'textEdits', 'label.tooltip', 'label.location', 'label.command'],
          }),
          ((0, _s.ensure)((0, _s.ensure)(e, 'workspace'), 'inlayHint').refreshSupport = !0));
      }
      initialize(e, t) {
        this._client.onRequest(Ti.InlayHintRefreshRequest.type, async () => {
          for (let s of this.getAllProviders()) s.onDidChangeInlayHints.fire();
        });
        let [r, i] = this.getRegistration(t, e.inlayHintProvider);
        !r || !i || this.register({ id: r, registerOptions: i });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = new K_.EventEmitter(),
          i = {
            onDidChangeInlayHints: r.event,
            provideInlayHints: (s, o, a) => {
              let u = this._client,
                l = async (h, p, g) => {
                  let _ = {
                    textDocument: u.code2ProtocolConverter.asTextDocumentIdentifier(h),
                    range: u.code2ProtocolConverter.asRange(p),
                  };
                  try {
                    let y = await u.sendRequest(Ti.InlayHintRequest.type, _, g);
                    return g.isCancellationRequested ? null : u.protocol2CodeConverter.asInlayHints(y, g);
                  } catch (y) {
                    return u.handleFailedRequest(Ti.InlayHintRequest.type, g, y, null);
                  }
                },
                f = u.middleware;
              return f.provideInlayHints ? f.provideInlayHints(s, o, a, l) : l(s, o, a);
            },
          };
        return (
          (i.resolveInlayHint =
            e.resolveProvider === !0
              ? (s, o) => {
                  let a = this._client,
                    u = async (f, h) => {
                      try {
                        let p = await a.sendRequest(
                          Ti.InlayHintResolveRequest.type,
                          a.code2ProtocolConverter.asInlayHint(f),
                          h,
                        );
                        if (h.isCancellationRequested) return null;
                        let g = a.protocol2CodeConverter.asInlayHint(p, h);
                        return h.isCancellationRequested ? null : g;
                      } catch (p) {
                        return a.handleFailedRequest(Ti.InlayHintResolveRequest.type, h, p, null);
                      }
                    },
                    l = a.middleware;
                  return l.resolveInlayHint ? l.resolveInlayHint(s, o, u) : u(s, o);
                }
              : void 0),
          [this.registerProvider(t, i), { provider: i, onDidChangeInlayHints: r }]
        );
      }
      registerProvider(e, t) {
        return K_.languages.registerInlayHintsProvider(this._client.protocol2CodeConverter.asDocumentSelector(e), t);
      }
    };
  ha.InlayHintsFeature = Pf;
});
var V_ = O((vs) => {
  'use strict';
  Object.defineProperty(vs, '__esModule', { value: !0 });
  vs.WorkspaceFoldersFeature = void 0;
  vs.arrayDiff = Of;
  var pa = require('vscode'),
    Oi = V();
  function Tf(n, e) {
    if (n != null) return n[e];
  }
  function Of(n, e) {
    return n.filter((t) => e.indexOf(t) < 0);
  }
  var Ef = class {
    _client;
    _listeners;
    _initialFolders;
    constructor(e) {
      ((this._client = e), (this._listeners = new Map()));
    }
    getState() {
      return { kind: 'workspace', id: this.registrationType.method, registrations: this._listeners.size > 0 };
    }
    get registrationType() {
      return Oi.DidChangeWorkspaceFoldersNotification.type;
    }
    fillInitializeParams(e) {
      let t = pa.workspace.workspaceFolders;
      (this.initializeWithFolders(t),
        t === void 0 ? (e.workspaceFolders = null) : (e.workspaceFolders = t.map((r) => this.asProtocol(r))));
    }
    initializeWithFolders(e) {
      this._initialFolders = e;
    }
    fillClientCapabilities(e) {
      ((e.workspace = e.workspace || {}), (e.workspace.workspaceFolders = !0));
    }
    initialize(e) {
      let t = this._client;
      t.onRequest(Oi.WorkspaceFoldersRequest.type, (s) => {
        let o = () => {
            let u = pa.workspace.workspaceFolders;
            return u === void 0 ? null : u.map((f) => this.asProtocol(f));
          },
          a = t.middleware.workspace;
        return a && a.workspaceFolders ? a.workspaceFolders(s, o) : o(s);
      });
      let r = Tf(Tf(Tf(e, 'workspace'), 'workspaceFolders'), 'changeNotifications'),
        i;
      (typeof r == 'string' ? (i = r) : r === !0 && (i = (0, Oi.RAL)().crypto.randomUUID()),
        i && this.register({ id: i, registerOptions: void 0 }));
    }
    sendInitialEvent(e) {
      let t;
      if (this._initialFolders && e) {
        let r = Of(this._initialFolders, e),
          i = Of(e, this._initialFolders);
        (i.length > 0 || r.length > 0) && (t = this.doSendEvent(i, r));
      } else
        this._initialFolders ? (t = this.doSendEvent([], this._initialFolders)) : e && (t = this.doSendEvent(e, []));
      t !== void 0 &&
        t.catch((r) => {
          this._client.error(`Sending notification ${Oi.DidChangeWorkspaceFoldersNotification.type.method} failed`, r);
        });
    }
    doSendEvent(e, t) {
      let r = { event: { added: e.map((i) => this.asProtocol(i)), removed: t.map((i) => this.asProtocol(i)) } };
      return this._client.sendNotification(Oi.DidChangeWorkspaceFoldersNotification.type, r);
    }
    register(e) {
      let t = e.id,
        r = this._client,
        i = pa.workspace.onDidChangeWorkspaceFolders((s) => {
          let o = (l) => this.doSendEvent(l.added, l.removed),
            a = r.middleware.workspace;
          (a && a.didChangeWorkspaceFolders ? a.didChangeWorkspaceFolders(s, o) : o(s)).catch((l) => {
            this._client.error(
              `Sending notification ${Oi.DidChangeWorkspaceFoldersNotification.type.method} failed`,
              l,
            );
          });
        });
      (this._listeners.set(t, i), this.sendInitialEvent(pa.workspace.workspaceFolders));
    }
    unregister(e) {
      let t = this._listeners.get(e);
      t !== void 0 && (this._listeners.delete(e), t.dispose());
    }
    clear() {
      for (let e of this._listeners.values()) e.dispose();
      this._listeners.clear();
    }
    asProtocol(e) {
      return e === void 0 ? null : { uri: this._client.code2ProtocolConverter.asUri(e.uri), name: e.name };
    }
  };
  vs.WorkspaceFoldersFeature = Ef;
});
var J_ = O((Ke) => {
  'use strict';
  var KR =
      (Ke && Ke.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    BR =
      (Ke && Ke.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    jf =
      (Ke && Ke.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && KR(t, e, r[i]);
          return (BR(t, e), t);
        };
      })();
  Object.defineProperty(Ke, '__esModule', { value: !0 });
  Ke.WillDeleteFilesFeature =
    Ke.WillRenameFilesFeature =
    Ke.WillCreateFilesFeature =
    Ke.DidDeleteFilesFeature =
    Ke.DidRenameFilesFeature =
    Ke.DidCreateFilesFeature =
      void 0;
  var Gt = jf(require('vscode')),
    VR = jf(id()),
    vn = jf(V());
  function G_(n, e) {
    return (n[e] === void 0 && (n[e] = {}), n[e]);
  }
  function GR(n, e) {
    return n[e];
  }
  function X_(n, e, t) {
    n[e] = t;
  }
  var Cs = class n {
      _client;
      _event;
      _registrationType;
      _clientCapability;
      _serverCapability;
      _listener;
      _filters;
      constructor(e, t, r, i, s) {
        ((this._client = e),
          (this._event = t),
          (this._registrationType = r),
          (this._clientCapability = i),
          (this._serverCapability = s),
          (this._filters = new Map()));
      }
      getState() {
        return { kind: 'workspace', id: this._registrationType.method, registrations: this._filters.size > 0 };
      }
      filterSize() {
        return this._filters.size;
      }
      get registrationType() {
        return this._registrationType;
      }
      fillClientCapabilities(e) {
        let t = G_(G_(e, 'workspace'), 'fileOperations');
        (X_(t, 'dynamicRegistration', !0), X_(t, this._clientCapability, !0));
      }
      initialize(e) {
        let t = e.workspace?.fileOperations,
          r = t !== void 0 ? GR(t, this._serverCapability) : void 0;
        if (r?.filters !== void 0)
          try {
            this.register({ id: vn.RAL().crypto.randomUUID(), registerOptions: { filters: r.filters } });
          } catch (i) {
            this._client.warn(`Ignoring invalid glob pattern for ${this._serverCapability} registration: ${i}`);
          }
      }
      register(e) {
        this._listener || (this._listener = this._event(this.send, this));
        let t = e.registerOptions.filters.map((r) => {
          let i = new VR.Minimatch(r.pattern.glob, n.asMinimatchOptions(r.pattern.options));
          if (!i.makeRe()) throw new Error(`Invalid pattern ${r.pattern.glob}!`);
          return { scheme: r.scheme, matcher: i, kind: r.pattern.matches };
        });
        this._filters.set(e.id, t);
      }
      unregister(e) {
        (this._filters.delete(e),
          this._filters.size === 0 && this._listener && (this._listener.dispose(), (this._listener = void 0)));
      }
      clear() {
        (this._filters.clear(), this._listener && (this._listener.dispose(), (this._listener = void 0)));
      }
      getFileType(e) {
        return n.getFileType(e);
      }
      async filter(e, t) {
        let r = await Promise.all(
            e.files.map(async (s) => {
              let o = t(s),
                a = o.fsPath.replace(/\\/g, '/');
              for (let u of this._filters.values())
                for (let l of u)
                  if (!(l.scheme !== void 0 && l.scheme !== o.scheme)) {
                    if (l.matcher.match(a)) {
                      if (l.kind === void 0) return !0;
                      let f = await this.getFileType(o);
                      if (f === void 0)
                        return (
                          this._client.info(`Unable to determine file type for ${o.toString()}. Treating as a match.`),
                          !0
                        );
                      if (
                        (f === Gt.FileType.File && l.kind === vn.FileOperationPatternKind.file) ||
                        (f === Gt.FileType.Directory && l.kind === vn.FileOperationPatternKind.folder)
                      )
                        return !0;
                    } else if (
                      l.kind === vn.FileOperationPatternKind.folder &&
                      (await n.getFileType(o)) === Gt.FileType.Directory &&
                      l.matcher.match(`${a}/`)
                    )
                      return !0;
                  }
              return !1;
            }),
          ),
          i = e.files.filter((s, o) => r[o]);
        return { ...e, files: i };
      }
      static async getFileType(e) {
        try {
          return (await Gt.workspace.fs.stat(e)).type;
        } catch {
          return;
        }
      }
      static asMinimatchOptions(e) {
        let t = { dot: !0 };
        return (e?.ignoreCase === !0 && (t.nocase = !0), t);
      }
    },
    ga = class extends Cs {
      _notificationType;
      _accessUri;
      _createParams;
      constructor(e, t, r, i, s, o, a) {
        (super(e, t, r, i, s), (this._notificationType = r), (this._accessUri = o), (this._createParams = a));
      }
      async send(e) {
        let t = await this.filter(e, this._accessUri);
        if (t.files.length) {
          let r = async (i) => this._client.sendNotification(this._notificationType, this._createParams(i));
          return this.doSend(t, r);
        }
      }
    },
    ma = class extends ga {
      _willListener;
      _fsPathFileTypes = new Map();
      async getFileType(e) {
        let t = e.fsPath;
        if (this._fsPathFileTypes.has(t)) return this._fsPathFileTypes.get(t);
        let r = await Cs.getFileType(e);
        return (r && this._fsPathFileTypes.set(t, r), r);
      }
      async cacheFileTypes(e, t) {
        await this.filter(e, t);
      }
      clearFileTypeCache() {
        this._fsPathFileTypes.clear();
      }
      unregister(e) {
        (super.unregister(e),
          this.filterSize() === 0 &&
            this._willListener &&
            (this._willListener.dispose(), (this._willListener = void 0)));
      }
      clear() {
        (super.clear(), this._willListener && (this._willListener.dispose(), (this._willListener = void 0)));
      }
    },
    xf = class extends ga {
      constructor(e) {
        super(
          e,
          Gt.workspace.onDidCreateFiles,
          vn.DidCreateFilesNotification.type,
          'didCreate',
          'didCreate',
          (t) => t,
          e.code2ProtocolConverter.asDidCreateFilesParams,
        );
      }
      doSend(e, t) {
        let r = this._client.middleware.workspace;
        return r?.didCreateFiles ? r.didCreateFiles(e, t) : t(e);
      }
    };
  Ke.DidCreateFilesFeature = xf;
  var qf = class extends ma {
    constructor(e) {
      super(
        e,
        Gt.workspace.onDidRenameFiles,
        vn.DidRenameFilesNotification.type,
        'didRename',
        'didRename',
        (t) => t.oldUri,
        e.code2ProtocolConverter.asDidRenameFilesParams,
      );
    }
    register(e) {
      (this._willListener || (this._willListener = Gt.workspace.onWillRenameFiles(this.willRename, this)),
        super.register(e));
    }
    willRename(e) {
      e.waitUntil(this.cacheFileTypes(e, (t) => t.oldUri));
    }
    doSend(e, t) {
      this.clearFileTypeCache();
      let r = this._client.middleware.workspace;
      return r?.didRenameFiles ? r.didRenameFiles(e, t) : t(e);
    }
  };
  Ke.DidRenameFilesFeature = qf;
  var Mf = class extends ma {
    constructor(e) {
      super(
        e,
        Gt.workspace.onDidDeleteFiles,
        vn.DidDeleteFilesNotification.type,
        'didDelete',
        'didDelete',
        (t) => t,
        e.code2ProtocolConverter.asDidDeleteFilesParams,
      );
    }
    register(e) {
      (this._willListener || (this._willListener = Gt.workspace.onWillDeleteFiles(this.willDelete, this)),
        super.register(e));
    }
    willDelete(e) {
      e.waitUntil(this.cacheFileTypes(e, (t) => t));
    }
    doSend(e, t) {
      this.clearFileTypeCache();
      let r = this._client.middleware.workspace;
      return r?.didDeleteFiles ? r.didDeleteFiles(e, t) : t(e);
    }
  };
  Ke.DidDeleteFilesFeature = Mf;
  var bs = class extends Cs {
      _requestType;
      _accessUri;
      _createParams;
      constructor(e, t, r, i, s, o, a) {
        (super(e, t, r, i, s), (this._requestType = r), (this._accessUri = o), (this._createParams = a));
      }
      async send(e) {
        let t = this.waitUntil(e);
        e.waitUntil(t);
      }
      async waitUntil(e) {
        let t = await this.filter(e, this._accessUri);
        if (t.files.length) {
          let r = (i) =>
            this._client
              .sendRequest(this._requestType, this._createParams(i), i.token)
              .then(this._client.protocol2CodeConverter.asWorkspaceEdit);
          return this.doSend(t, r);
        } else return;
      }
    },
    If = class extends bs {
      constructor(e) {
        super(
          e,
          Gt.workspace.onWillCreateFiles,
          vn.WillCreateFilesRequest.type,
          'willCreate',
          'willCreate',
          (t) => t,
          e.code2ProtocolConverter.asWillCreateFilesParams,
        );
      }
      doSend(e, t) {
        let r = this._client.middleware.workspace;
        return r?.willCreateFiles ? r.willCreateFiles(e, t) : t(e);
      }
    };
  Ke.WillCreateFilesFeature = If;
  var Nf = class extends bs {
    constructor(e) {
      super(
        e,
        Gt.workspace.onWillRenameFiles,
        vn.WillRenameFilesRequest.type,
        'willRename',
        'willRename',
        (t) => t.oldUri,
        e.code2ProtocolConverter.asWillRenameFilesParams,
      );
    }
    doSend(e, t) {
      let r = this._client.middleware.workspace;
      return r?.willRenameFiles ? r.willRenameFiles(e, t) : t(e);
    }
  };
  Ke.WillRenameFilesFeature = Nf;
  var Ff = class extends bs {
    constructor(e) {
      super(
        e,
        Gt.workspace.onWillDeleteFiles,
        vn.WillDeleteFilesRequest.type,
        'willDelete',
        'willDelete',
        (t) => t,
        e.code2ProtocolConverter.asWillDeleteFilesParams,
      );
    }
    doSend(e, t) {
      let r = this._client.middleware.workspace;
      return r?.willDeleteFiles ? r.willDeleteFiles(e, t) : t(e);
    }
  };
  Ke.WillDeleteFilesFeature = Ff;
});
var Q_ = O((_a) => {
  'use strict';
  Object.defineProperty(_a, '__esModule', { value: !0 });
  _a.InlineCompletionItemFeature = void 0;
  var XR = require('vscode'),
    ya = V(),
    Lf = re(),
    Af = class extends Lf.TextDocumentLanguageFeature {
      constructor(e) {
        super(e, ya.InlineCompletionRequest.type);
      }
      fillClientCapabilities(e) {
        let t = (0, Lf.ensure)((0, Lf.ensure)(e, 'textDocument'), 'inlineCompletion');
        t.dynamicRegistration = !0;
      }
      initialize(e, t) {
        let r = this.getRegistrationOptions(t, e.inlineCompletionProvider);
        r && this.register({ id: (0, ya.RAL)().crypto.randomUUID(), registerOptions: r });
      }
      registerLanguageProvider(e) {
        let t = e.documentSelector,
          r = {
            provideInlineCompletionItems: (i, s, o, a) => {
              let u = this._client,
                l = this._client.middleware,
                f = (h, p, g, _) =>
                  u
                    .sendRequest(
                      ya.InlineCompletionRequest.type,
                      u.code2ProtocolConverter.asInlineCompletionParams(h, p, g),
                      _,
                    )
                    .then(
                      (y) =>
                        _.isCancellationRequested ? null : u.protocol2CodeConverter.asInlineCompletionResult(y, _),
                      (y) => u.handleFailedRequest(ya.InlineCompletionRequest.type, _, y, null),
                    );
              return l.provideInlineCompletionItems ? l.provideInlineCompletionItems(i, s, o, a, f) : f(i, s, o, a);
            },
          };
        return [
          XR.languages.registerInlineCompletionItemProvider(
            this._client.protocol2CodeConverter.asDocumentSelector(t),
            r,
          ),
          r,
        ];
      }
    };
  _a.InlineCompletionItemFeature = Af;
});
var Z_ = O((Cn) => {
  'use strict';
  var JR =
      (Cn && Cn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    QR =
      (Cn && Cn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    YR =
      (Cn && Cn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && JR(t, e, r[i]);
          return (QR(t, e), t);
        };
      })();
  Object.defineProperty(Cn, '__esModule', { value: !0 });
  Cn.TextDocumentContentFeature = void 0;
  var kf = YR(require('vscode')),
    jr = V(),
    Y_ = re(),
    $f = class {
      _client;
      _registrations = new Map();
      constructor(e) {
        this._client = e;
      }
      getState() {
        let e = this._registrations.size > 0;
        return { kind: 'workspace', id: jr.TextDocumentContentRequest.method, registrations: e };
      }
      get registrationType() {
        return jr.TextDocumentContentRequest.type;
      }
      getProviders() {
        let e = [];
        for (let t of this._registrations.values()) e.push(...t.providers);
        return e;
      }
      fillClientCapabilities(e) {
        let t = (0, Y_.ensure)((0, Y_.ensure)(e, 'workspace'), 'textDocumentContent');
        t.dynamicRegistration = !0;
      }
      initialize(e) {
        let t = this._client;
        if (
          (t.onRequest(jr.TextDocumentContentRefreshRequest.type, async (s) => {
            let o = t.protocol2CodeConverter.asUri(s.uri);
            for (let a of this._registrations.values())
              for (let u of a.providers) u.scheme === o.scheme && u.onDidChangeEmitter.fire(o);
          }),
          !e?.workspace?.textDocumentContent)
        )
          return;
        let r = e.workspace.textDocumentContent,
          i = jr.StaticRegistrationOptions.hasId(r) ? r.id : (0, jr.RAL)().crypto.randomUUID();
        this.register({ id: i, registerOptions: r });
      }
      register(e) {
        let t = [],
          r = [];
        for (let i of e.registerOptions.schemes) {
          let [s, o] = this.registerTextDocumentContentProvider(i);
          (t.push(o), r.push(s));
        }
        this._registrations.set(e.id, { disposable: kf.Disposable.from(...r), providers: t });
      }
      registerTextDocumentContentProvider(e) {
        let t = new kf.EventEmitter(),
          r = {
            onDidChange: t.event,
            provideTextDocumentContent: (i, s) => {
              let o = this._client,
                a = (l, f) => {
                  let h = { uri: o.code2ProtocolConverter.asUri(l) };
                  return o.sendRequest(jr.TextDocumentContentRequest.type, h, f).then(
                    (p) => (f.isCancellationRequested ? null : p.text),
                    (p) => o.handleFailedRequest(jr.TextDocumentContentRequest.type, f, p, null),
                  );
                },
                u = o.middleware;
              return u.provideTextDocumentContent ? u.provideTextDocumentContent(i, s, a) : a(i, s);
            },
          };
        return [
          kf.workspace.registerTextDocumentContentProvider(e, r),
          { scheme: e, onDidChangeEmitter: t, provider: r },
        ];
      }
      unregister(e) {
        let t = this._registrations.get(e);
        t !== void 0 && (this._registrations.delete(e), t.disposable.dispose());
      }
      clear() {
        (this._registrations.forEach((e) => {
          e.disposable.dispose();
        }),
          this._registrations.clear());
      }
    };
  Cn.TextDocumentContentFeature = $f;
});
var ev = O((Ca) => {
  'use strict';
  Object.defineProperty(Ca, '__esModule', { value: !0 });
  Ca.FileSystemWatcherFeature = void 0;
  var ZR = require('vscode'),
    Lr = V(),
    va = re(),
    Hf = class {
      _client;
      _notifyFileEvent;
      _watchers;
      constructor(e, t) {
        ((this._client = e), (this._notifyFileEvent = t), (this._watchers = new Map()));
      }
      getState() {
        return { kind: 'workspace', id: this.registrationType.method, registrations: this._watchers.size > 0 };
      }
      get registrationType() {
        return Lr.DidChangeWatchedFilesNotification.type;
      }
      fillClientCapabilities(e) {
        (((0, va.ensure)((0, va.ensure)(e, 'workspace'), 'didChangeWatchedFiles').dynamicRegistration = !0),
          ((0, va.ensure)((0, va.ensure)(e, 'workspace'), 'didChangeWatchedFiles').relativePatternSupport = !0));
      }
      initialize(e, t) {}
      register(e) {
        if (!Array.isArray(e.registerOptions.watchers)) return;
        this.unregister(e.id);
        let t = [];
        for (let r of e.registerOptions.watchers) {
          let i = this._client.protocol2CodeConverter.asGlobPattern(r.globPattern);
          if (i === void 0) continue;
          let s = !0,
            o = !0,
            a = !0;
          r.kind !== void 0 &&
            r.kind !== null &&
            ((s = (r.kind & Lr.WatchKind.Create) !== 0),
            (o = (r.kind & Lr.WatchKind.Change) !== 0),
            (a = (r.kind & Lr.WatchKind.Delete) !== 0));
          let u = ZR.workspace.createFileSystemWatcher(i, !s, !o, !a);
          (this.hookListeners(u, s, o, a, t), t.push(u));
        }
        this._watchers.set(e.id, t);
      }
      registerRaw(e, t) {
        this.unregister(e);
        let r = [];
        for (let i of t) this.hookListeners(i, !0, !0, !0, r);
        this._watchers.set(e, r);
      }
      hookListeners(e, t, r, i, s) {
        (t &&
          e.onDidCreate(
            (o) =>
              this._notifyFileEvent({
                uri: this._client.code2ProtocolConverter.asUri(o),
                type: Lr.FileChangeType.Created,
              }),
            null,
            s,
          ),
          r &&
            e.onDidChange(
              (o) =>
                this._notifyFileEvent({
                  uri: this._client.code2ProtocolConverter.asUri(o),
                  type: Lr.FileChangeType.Changed,
                }),
              null,
              s,
            ),
          i &&
            e.onDidDelete(
              (o) =>
                this._notifyFileEvent({
                  uri: this._client.code2ProtocolConverter.asUri(o),
                  type: Lr.FileChangeType.Deleted,
                }),
              null,
              s,
            ));
      }
      unregister(e) {
        let t = this._watchers.get(e);
        if (t) {
          this._watchers.delete(e);
          for (let r of t) r.dispose();
        }
      }
      clear() {
        (this._watchers.forEach((e) => {
          for (let t of e) t.dispose();
        }),
          this._watchers.clear());
      }
    };
  Ca.FileSystemWatcherFeature = Hf;
});
var nv = O((ba) => {
  'use strict';
  Object.defineProperty(ba, '__esModule', { value: !0 });
  ba.ProgressFeature = void 0;
  var tv = V(),
    eP = Kl();
  function tP(n, e) {
    return (n[e] === void 0 && (n[e] = Object.create(null)), n[e]);
  }
  var Uf = class {
    _client;
    activeParts;
    constructor(e) {
      ((this._client = e), (this.activeParts = new Set()));
    }
    getState() {
      return { kind: 'window', id: tv.WorkDoneProgressCreateRequest.method, registrations: this.activeParts.size > 0 };
    }
    fillClientCapabilities(e) {
      tP(e, 'window').workDoneProgress = !0;
    }
    initialize() {
      let e = this._client,
        t = (i) => {
          this.activeParts.delete(i);
        },
        r = (i) => {
          this.activeParts.add(new eP.ProgressPart(this._client, i.token, t));
        };
      e.onRequest(tv.WorkDoneProgressCreateRequest.type, r);
    }
    clear() {
      for (let e of this.activeParts) e.done();
      this.activeParts.clear();
    }
  };
  ba.ProgressFeature = Uf;
});
var Zf = O((he) => {
  'use strict';
  var nP =
      (he && he.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    rP =
      (he && he.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    Yf =
      (he && he.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && nP(t, e, r[i]);
          return (rP(t, e), t);
        };
      })();
  Object.defineProperty(he, '__esModule', { value: !0 });
  he.ProposedFeatures =
    he.LanguageClient =
    he.BaseLanguageClient =
    he.ShutdownMode =
    he.MessageTransports =
    he.SuspendMode =
    he.State =
    he.CloseAction =
    he.ErrorAction =
    he.RevealOutputChannelOn =
      void 0;
  var X = require('vscode'),
    M = V(),
    iP = Yf(yy()),
    sP = Yf(Cy()),
    rn = Yf(zt()),
    wa = vo(),
    oP = Kl(),
    ht = re(),
    aP = dd(),
    zf = r_(),
    rv = s_(),
    Ei = d_(),
    cP = f_(),
    uP = h_(),
    lP = p_(),
    dP = m_(),
    fP = y_(),
    hP = Ad(),
    pP = v_(),
    gP = C_(),
    mP = b_(),
    yP = w_(),
    _P = S_(),
    vP = D_(),
    CP = P_(),
    Wf = T_(),
    bP = E_(),
    wP = x_(),
    SP = M_(),
    DP = N_(),
    RP = F_(),
    PP = j_(),
    TP = L_(),
    OP = k_(),
    EP = H_(),
    xP = U_(),
    qP = z_(),
    MP = B_(),
    IP = V_(),
    xi = J_(),
    NP = Q_(),
    FP = Z_(),
    jP = ev(),
    LP = nv(),
    Ar;
  (function (n) {
    ((n[(n.Debug = 0)] = 'Debug'),
      (n[(n.Info = 1)] = 'Info'),
      (n[(n.Warn = 2)] = 'Warn'),
      (n[(n.Error = 3)] = 'Error'),
      (n[(n.Never = 4)] = 'Never'));
  })(Ar || (he.RevealOutputChannelOn = Ar = {}));
  var ws;
  (function (n) {
    ((n[(n.Continue = 1)] = 'Continue'), (n[(n.Shutdown = 2)] = 'Shutdown'));
  })(ws || (he.ErrorAction = ws = {}));
  var vr;
  (function (n) {
    ((n[(n.DoNotRestart = 1)] = 'DoNotRestart'), (n[(n.Restart = 2)] = 'Restart'));
  })(vr || (he.CloseAction = vr = {}));
  var qi;
  (function (n) {
    ((n[(n.Stopped = 1)] = 'Stopped'),
      (n[(n.Starting = 3)] = 'Starting'),
      (n[(n.StartFailed = 4)] = 'StartFailed'),
      (n[(n.Running = 2)] = 'Running'));
  })(qi || (he.State = qi = {}));
  var iv;
  (function (n) {
    ((n.off = 'off'), (n.on = 'on'));
  })(iv || (he.SuspendMode = iv = {}));
  var Kf;
  (function (n) {
    function e(t) {
      return t == null
        ? !1
        : typeof t == 'boolean' || (typeof t == 'object' && t !== null && rn.stringArray(t.enabledCommands))
          ? t
          : !1;
    }
    n.sanitizeIsTrusted = e;
  })(Kf || (Kf = {}));
  var Bf = class {
      client;
      maxRestartCount;
      restarts;
      constructor(e, t) {
        ((this.client = e), (this.maxRestartCount = t), (this.restarts = []));
      }
      error(e, t, r) {
        return r && r <= 3 ? { action: ws.Continue } : { action: ws.Shutdown };
      }
      closed() {
        return (
          this.restarts.push(Date.now()),
          this.restarts.length <= this.maxRestartCount
            ? { action: vr.Restart }
            : this.restarts[this.restarts.length - 1] - this.restarts[0] <= 180 * 1e3
              ? {
                  action: vr.DoNotRestart,
                  message: `The ${this.client.name} server crashed ${this.maxRestartCount + 1} times in the last 3 minutes. The server will not be restarted. See the output for more information.`,
                }
              : (this.restarts.shift(), { action: vr.Restart })
        );
      }
    },
    Z;
  (function (n) {
    ((n.Initial = 'initial'),
      (n.Starting = 'starting'),
      (n.StartFailed = 'startFailed'),
      (n.Running = 'running'),
      (n.Stopping = 'stopping'),
      (n.Stopped = 'stopped'));
  })(Z || (Z = {}));
  var sv;
  (function (n) {
    function e(t) {
      return t && M.MessageReader.is(t.reader) && M.MessageWriter.is(t.writer);
    }
    n.is = e;
  })(sv || (he.MessageTransports = sv = {}));
  var _r;
  (function (n) {
    ((n.Restart = 'restart'), (n.Stop = 'stop'));
  })(_r || (he.ShutdownMode = _r = {}));
  var Vf = class n {
      open;
      _onOpen;
      _onClose;
      disposables;
      constructor() {
        ((this.disposables = []),
          (this.open = new Set()),
          (this._onOpen = new X.EventEmitter()),
          (this._onClose = new X.EventEmitter()),
          n.fillVisibleResources(this.open));
        let e = () => {
          let t = this.open,
            r = new Set();
          n.fillVisibleResources(r);
          let i = new Set(),
            s = new Set(r);
          for (let o of t.values()) r.has(o) ? s.delete(o) : i.add(o);
          if (((this.open = r), i.size > 0)) {
            let o = new Set();
            for (let a of i) o.add(X.Uri.parse(a));
            this._onClose.fire(o);
          }
          if (s.size > 0) {
            let o = new Set();
            for (let a of s) o.add(X.Uri.parse(a));
            this._onOpen.fire(o);
          }
        };
        (this.disposables.push(
          X.window.tabGroups.onDidChangeTabs((t) => {
            (t.closed.length === 0 && t.opened.length === 0) || e();
          }),
        ),
          this.disposables.push(
            X.window.onDidChangeVisibleTextEditors((t) => {
              e();
            }),
          ));
      }
      get onClose() {
        return this._onClose.event;
      }
      get onOpen() {
        return this._onOpen.event;
      }
      dispose() {
        this.disposables.forEach((e) => e.dispose());
      }
      isActive(e) {
        return e instanceof X.Uri
          ? X.window.activeTextEditor?.document.uri === e
          : X.window.activeTextEditor?.document === e;
      }
      isVisible(e) {
        let t = e instanceof X.Uri ? e : e.uri;
        return t.scheme === zf.NotebookDocumentSyncFeature.CellScheme
          ? X.workspace.notebookDocuments.some((r) =>
              this.open.has(r.uri.toString())
                ? r.getCells().find((s) => s.document.uri.toString() === t.toString()) !== void 0
                : !1,
            )
          : this.open.has(t.toString());
      }
      getResources() {
        let e = new Set();
        return (n.fillVisibleResources(new Set(), e), e);
      }
      static fillVisibleResources(e, t) {
        let r = e ?? new Set();
        for (let i of X.window.tabGroups.all)
          for (let s of i.tabs) {
            let o = s.input,
              a;
            (o instanceof X.TabInputText
              ? (a = o.uri)
              : o instanceof X.TabInputTextDiff
                ? (a = o.modified)
                : (o instanceof X.TabInputCustom || o instanceof X.TabInputNotebook) && (a = o.uri),
              a !== void 0 && !r.has(a.toString()) && (r.add(a.toString()), t !== void 0 && t.add(a)));
          }
        for (let i of X.window.visibleTextEditors) {
          let s = i.document.uri;
          r.has(s.toString()) || (r.add(s.toString()), t !== void 0 && t.add(s));
        }
      }
    },
    Sa = class n {
      _id;
      _name;
      _clientOptions;
      _state;
      _onStart;
      _onStop;
      _connection;
      _idleInterval;
      _ignoredRegistrations;
      _listeners;
      _disposed;
      _notificationHandlers;
      _notificationDisposables;
      _pendingNotificationHandlers;
      _requestHandlers;
      _requestDisposables;
      _pendingRequestHandlers;
      _progressHandlers;
      _pendingProgressHandlers;
      _progressDisposables;
      _initializeResult;
      _outputChannel;
      _disposeOutputChannel;
      _traceOutputChannel;
      _traceLogLevel;
      _capabilities;
      _diagnostics;
      _syncedDocuments;
      _didChangeTextDocumentFeature;
      _inFlightOpenNotifications;
      _pendingChangeSemaphore;
      _pendingChangeDelayer;
      _didOpenTextDocumentFeature;
      _fileEvents;
      _fileEventDelayer;
      _telemetryEmitter;
      _stateChangeEmitter;
      _trace;
      _traceFormat = M.TraceFormat.Text;
      _tracer;
      _c2p;
      _p2c;
      _visibleDocuments;
      constructor(e, t, r) {
        ((this._id = e), (this._name = t), (r = r || {}));
        let i = { isTrusted: !1, supportHtml: !1, supportThemeIcons: !1 };
        (r.markdown !== void 0 &&
          ((i.isTrusted = Kf.sanitizeIsTrusted(r.markdown.isTrusted)),
          (i.supportHtml = r.markdown.supportHtml === !0),
          (i.supportThemeIcons = r.markdown.supportThemeIcons === !0)),
          (this._clientOptions = {
            documentSelector: r.documentSelector ?? [],
            synchronize: r.synchronize ?? {},
            diagnosticCollectionName: r.diagnosticCollectionName,
            outputChannelName: r.outputChannelName ?? this._name,
            revealOutputChannelOn: r.revealOutputChannelOn ?? Ar.Error,
            stdioEncoding: r.stdioEncoding ?? 'utf8',
            initializationOptions: r.initializationOptions,
            initializationFailedHandler: r.initializationFailedHandler,
            progressOnInitialization: !!r.progressOnInitialization,
            errorHandler: r.errorHandler ?? this.createDefaultErrorHandler(r.connectionOptions?.maxRestartCount),
            middleware: r.middleware ?? {},
            uriConverters: r.uriConverters,
            workspaceFolder: r.workspaceFolder,
            connectionOptions: r.connectionOptions,
            markdown: i,
            diagnosticPullOptions: r.diagnosticPullOptions ?? { onChange: !0, onSave: !1 },
            diagnosticCollectionProvider:
              r.diagnosticCollectionProvider ?? new ht.DefaultDiagnosticCollectionProvider(),
            notebookDocumentOptions: r.notebookDocumentOptions ?? {},
            textSynchronization: this.createTextSynchronizationOptions(r.textSynchronization),
          }),
          (this._clientOptions.synchronize = this._clientOptions.synchronize || {}),
          (this._state = Z.Initial),
          (this._ignoredRegistrations = new Set()),
          (this._listeners = []),
          (this._notificationHandlers = new Map()),
          (this._pendingNotificationHandlers = new Map()),
          (this._notificationDisposables = new Map()),
          (this._requestHandlers = new Map()),
          (this._pendingRequestHandlers = new Map()),
          (this._requestDisposables = new Map()),
          (this._progressHandlers = new Map()),
          (this._pendingProgressHandlers = new Map()),
          (this._progressDisposables = new Map()),
          (this._connection = void 0),
          (this._initializeResult = void 0),
          r.outputChannel
            ? ((this._outputChannel = r.outputChannel),
              (this._disposeOutputChannel = !1),
              (this._traceLogLevel = this._outputChannel.logLevel))
            : ((this._outputChannel = void 0),
              (this._disposeOutputChannel = !0),
              (this._traceLogLevel = X.LogLevel.Info)),
          (this._traceOutputChannel = r.traceOutputChannel),
          this._traceOutputChannel !== void 0 && (this._traceLogLevel = this._traceOutputChannel.logLevel),
          (this._diagnostics = void 0),
          (this._inFlightOpenNotifications = new Set()),
          (this._pendingChangeSemaphore = new wa.Semaphore(1)),
          (this._pendingChangeDelayer = new wa.Delayer(250)),
          (this._fileEvents = []),
          (this._fileEventDelayer = new wa.Delayer(250)),
          (this._onStop = void 0),
          (this._telemetryEmitter = new M.Emitter()),
          (this._stateChangeEmitter = new M.Emitter()),
          (this._trace = M.Trace.Off),
          (this._tracer = {
            log: (s, o) => {
              rn.string(s) ? this.trace(s, o) : this.traceObject(s);
            },
          }),
          (this._c2p = iP.createConverter(r.uriConverters ? r.uriConverters.code2Protocol : void 0)),
          (this._p2c = sP.createConverter(
            r.uriConverters ? r.uriConverters.protocol2Code : void 0,
            this._clientOptions.markdown.isTrusted,
            this._clientOptions.markdown.supportHtml,
            this._clientOptions.markdown.supportThemeIcons,
          )),
          (this._syncedDocuments = new Map()),
          this.registerBuiltinFeatures());
      }
      createTextSynchronizationOptions(e) {
        return e
          ? typeof e.delayOpenNotifications == 'boolean'
            ? { delayOpenNotifications: e.delayOpenNotifications }
            : { delayOpenNotifications: !1 }
          : { delayOpenNotifications: !1 };
      }
      get name() {
        return this._name;
      }
      get middleware() {
        return this._clientOptions.middleware ?? Object.create(null);
      }
      get clientOptions() {
        return this._clientOptions;
      }
      get protocol2CodeConverter() {
        return this._p2c;
      }
      get code2ProtocolConverter() {
        return this._c2p;
      }
      get visibleDocuments() {
        return (this._visibleDocuments === void 0 && (this._visibleDocuments = new Vf()), this._visibleDocuments);
      }
      get onTelemetry() {
        return this._telemetryEmitter.event;
      }
      get onDidChangeState() {
        return this._stateChangeEmitter.event;
      }
      get outputChannel() {
        return (
          this._outputChannel ||
            ((this._outputChannel = X.window.createOutputChannel(
              this._clientOptions.outputChannelName ? this._clientOptions.outputChannelName : this._name,
              { log: !0 },
            )),
            this._traceOutputChannel === void 0 && (this._traceLogLevel = this._outputChannel.logLevel)),
          this._outputChannel
        );
      }
      get traceOutputChannel() {
        return this._traceOutputChannel ? this._traceOutputChannel : this.outputChannel;
      }
      get diagnostics() {
        if (this._diagnostics !== null)
          return (
            this._diagnostics === void 0 &&
              (this._diagnostics = this._clientOptions.diagnosticCollectionProvider.create(
                this._clientOptions.diagnosticCollectionName ?? this._id,
                ht.DiagnosticCollectionSource.push,
              )),
            this._diagnostics
          );
      }
      get state() {
        return this.getPublicState();
      }
      get $state() {
        return this._state;
      }
      set $state(e) {
        let t = this.getPublicState();
        this._state = e;
        let r = this.getPublicState();
        r !== t && this._stateChangeEmitter.fire({ oldState: t, newState: r });
      }
      getPublicState() {
        switch (this.$state) {
          case Z.Starting:
            return qi.Starting;
          case Z.Running:
            return qi.Running;
          case Z.StartFailed:
            return qi.StartFailed;
          default:
            return qi.Stopped;
        }
      }
      get initializeResult() {
        return this._initializeResult;
      }
      async sendRequest(e, ...t) {
        if (this.$state === Z.StartFailed || this.$state === Z.Stopping || this.$state === Z.Stopped)
          return Promise.reject(new M.ResponseError(M.ErrorCodes.ConnectionInactive, 'Client is not running'));
        let r = await this.$start();
        (await this._didOpenTextDocumentFeature.sendPendingOpenNotifications(),
          this._didChangeTextDocumentFeature.syncKind === M.TextDocumentSyncKind.Full &&
            (await this.sendPendingFullTextDocumentChanges(r)));
        let i, s;
        if (
          (t.length === 1
            ? M.CancellationToken.is(t[0])
              ? (s = t[0])
              : (i = t[0])
            : t.length === 2 && ((i = t[0]), (s = t[1])),
          s !== void 0 && s.isCancellationRequested)
        )
          return Promise.reject(new M.ResponseError(M.LSPErrorCodes.RequestCancelled, 'Request got cancelled'));
        let o = this._clientOptions.middleware?.sendRequest;
        return o !== void 0
          ? o(e, i, s, (a, u, l) => {
              let f = [];
              return (u !== void 0 && f.push(u), l !== void 0 && f.push(l), r.sendRequest(a, ...f));
            })
          : r.sendRequest(e, ...t);
      }
      onRequest(e, t) {
        let r = typeof e == 'string' ? e : e.method;
        this._requestHandlers.set(r, t);
        let i = this.activeConnection(),
          s;
        return (
          i !== void 0
            ? (this._requestDisposables.set(r, i.onRequest(e, t)),
              (s = {
                dispose: () => {
                  let o = this._requestDisposables.get(r);
                  o !== void 0 && (o.dispose(), this._requestDisposables.delete(r));
                },
              }))
            : (this._pendingRequestHandlers.set(r, t),
              (s = {
                dispose: () => {
                  this._pendingRequestHandlers.delete(r);
                  let o = this._requestDisposables.get(r);
                  o !== void 0 && (o.dispose(), this._requestDisposables.delete(r));
                },
              })),
          {
            dispose: () => {
              (this._requestHandlers.delete(r), s.dispose());
            },
          }
        );
      }
      async sendNotification(e, t) {
        if (this.$state === Z.StartFailed || this.$state === Z.Stopping || this.$state === Z.Stopped)
          return Promise.reject(new M.ResponseError(M.ErrorCodes.ConnectionInactive, 'Client is not running'));
        let r = this._didChangeTextDocumentFeature.syncKind === M.TextDocumentSyncKind.Full,
          i = typeof e != 'string' && e.method === M.DidOpenTextDocumentNotification.method,
          s;
        r && i && ((s = t?.textDocument.uri), this._inFlightOpenNotifications.add(s));
        let o;
        typeof e != 'string' && e.method === M.DidCloseTextDocumentNotification.method && (o = t.textDocument.uri);
        let a = await this.$start();
        if (o !== void 0) {
          if (this._didOpenTextDocumentFeature.dropPendingOpenNotification(o)) return;
        } else i || (await this._didOpenTextDocumentFeature.sendPendingOpenNotifications());
        (r && (await this.sendPendingFullTextDocumentChanges(a)),
          s !== void 0 && this._inFlightOpenNotifications.delete(s));
        let u = this._clientOptions.middleware?.sendNotification;
        return u ? u(e, a.sendNotification.bind(a), t) : a.sendNotification(e, t);
      }
      onNotification(e, t) {
        let r = typeof e == 'string' ? e : e.method;
        this._notificationHandlers.set(r, t);
        let i = this.activeConnection(),
          s;
        return (
          i !== void 0
            ? (this._notificationDisposables.set(r, i.onNotification(e, t)),
              (s = {
                dispose: () => {
                  let o = this._notificationDisposables.get(r);
                  o !== void 0 && (o.dispose(), this._notificationDisposables.delete(r));
                },
              }))
            : (this._pendingNotificationHandlers.set(r, t),
              (s = {
                dispose: () => {
                  this._pendingNotificationHandlers.delete(r);
                  let o = this._notificationDisposables.get(r);
                  o !== void 0 && (o.dispose(), this._notificationDisposables.delete(r));
                },
              })),
          {
            dispose: () => {
              (this._notificationHandlers.delete(r), s.dispose());
            },
          }
        );
      }
      async sendProgress(e, t, r) {
        if (this.$state === Z.StartFailed || this.$state === Z.Stopping || this.$state === Z.Stopped)
          return Promise.reject(new M.ResponseError(M.ErrorCodes.ConnectionInactive, 'Client is not running'));
        try {
          return (await this.$start()).sendProgress(e, t, r);
        } catch (i) {
          throw (this.error(`Sending progress for token ${t} failed.`, i), i);
        }
      }
      onProgress(e, t, r) {
        this._progressHandlers.set(t, { type: e, handler: r });
        let i = this.activeConnection(),
          s,
          o = this._clientOptions.middleware?.handleWorkDoneProgress,
          a =
            M.WorkDoneProgress.is(e) && o !== void 0
              ? (u) => {
                  o(t, u, () => r(u));
                }
              : r;
        return (
          i !== void 0
            ? (this._progressDisposables.set(t, i.onProgress(e, t, a)),
              (s = {
                dispose: () => {
                  let u = this._progressDisposables.get(t);
                  u !== void 0 && (u.dispose(), this._progressDisposables.delete(t));
                },
              }))
            : (this._pendingProgressHandlers.set(t, { type: e, handler: r }),
              (s = {
                dispose: () => {
                  this._pendingProgressHandlers.delete(t);
                  let u = this._progressDisposables.get(t);
                  u !== void 0 && (u.dispose(), this._progressDisposables.delete(t));
                },
              })),
          {
            dispose: () => {
              (this._progressHandlers.delete(t), s.dispose());
            },
          }
        );
      }
      createDefaultErrorHandler(e) {
        if (e !== void 0 && e < 0) throw new Error(`Invalid maxRestartCount: ${e}`);
        return new Bf(this, e ?? 4);
      }
      async setTrace(e) {
        this._trace = e;
        let t = this.activeConnection();
        t !== void 0 &&
          (await t.trace(this._trace, this._tracer, { sendNotification: !1, traceFormat: this._traceFormat }));
      }
      data2String(e) {
        if (e instanceof M.ResponseError) {
          let t = e;
          return `  Message: ${t.message}
  Code: ${t.code} ${
    t.data
      ? `
` + t.data.toString()
      : ''
  }`;
        }
        return e instanceof Error ? (rn.string(e.stack) ? e.stack : e.message) : rn.string(e) ? e : e.toString();
      }
      shouldLogToOutputChannel() {
        return this.$state !== Z.Stopped ? !0 : this._outputChannel !== void 0;
      }
      error(e, t, r = !0) {
        (this.shouldLogToOutputChannel() && this.outputChannel.error(this.getLogMessage(e, t)),
          (r === 'force' || (r && this._clientOptions.revealOutputChannelOn <= Ar.Error)) &&
            this.showNotificationMessage(M.MessageType.Error, e, t));
      }
      warn(e, t, r = !0) {
        (this.shouldLogToOutputChannel() && this.outputChannel.warn(this.getLogMessage(e, t)),
          r &&
            this._clientOptions.revealOutputChannelOn <= Ar.Warn &&
            this.showNotificationMessage(M.MessageType.Warning, e, t));
      }
      info(e, t, r = !0) {
        (this.shouldLogToOutputChannel() && this.outputChannel.info(this.getLogMessage(e, t)),
          r &&
            this._clientOptions.revealOutputChannelOn <= Ar.Info &&
            this.showNotificationMessage(M.MessageType.Info, e, t));
      }
      debug(e, t, r = !0) {
        (this.shouldLogToOutputChannel() && this.outputChannel.debug(this.getLogMessage(e, t)),
          r &&
            this._clientOptions.revealOutputChannelOn <= Ar.Debug &&
            this.showNotificationMessage(M.MessageType.Debug, e, t));
      }
      trace(e, t) {
        this.traceOutputChannel.trace(this.getLogMessage(e, t));
      }
      traceObject(e) {
        this.traceOutputChannel.trace(JSON.stringify(e));
      }
      showNotificationMessage(e, t, r) {
        ((t = t ?? 'A request has failed. See the output for more information.'),
          r &&
            (t +=
              `
` + this.data2String(r)),
          (e === M.MessageType.Error
            ? X.window.showErrorMessage
            : e === M.MessageType.Warning
              ? X.window.showWarningMessage
              : X.window.showInformationMessage)(t, 'Go to output').then((s) => {
            s !== void 0 && this.outputChannel.show(!0);
          }));
      }
      getLogMessage(e, t) {
        return t != null
          ? `${e}
${this.data2String(t)}`
          : e;
      }
      needsStart() {
        return this.$state === Z.Initial || this.$state === Z.Stopping || this.$state === Z.Stopped;
      }
      needsStop() {
        return this.$state === Z.Starting || this.$state === Z.Running;
      }
      activeConnection() {
        return this.$state === Z.Running && this._connection !== void 0 ? this._connection : void 0;
      }
      isRunning() {
        return this.$state === Z.Running;
      }
      async start() {
        if (this._disposed === 'disposing' || this._disposed === 'disposed')
          throw new Error("Client got disposed and can't be restarted.");
        if (this.$state === Z.Stopping)
          throw new Error('Client is currently stopping. Can only restart a full stopped client');
        if (this._onStart !== void 0) return this._onStart;
        let [e, t, r] = this.createOnStartPromise();
        ((this._onStart = e), (this._diagnostics = void 0));
        for (let [i, s] of this._notificationHandlers)
          this._pendingNotificationHandlers.has(i) || this._pendingNotificationHandlers.set(i, s);
        for (let [i, s] of this._requestHandlers)
          this._pendingRequestHandlers.has(i) || this._pendingRequestHandlers.set(i, s);
        for (let [i, s] of this._progressHandlers)
          this._pendingProgressHandlers.has(i) || this._pendingProgressHandlers.set(i, s);
        this.$state = Z.Starting;
        try {
          let i = await this.createConnection();
          (i.onNotification(M.LogMessageNotification.type, (s) => {
            switch (s.type) {
              case M.MessageType.Error:
                this.error(s.message, void 0, !1);
                break;
              case M.MessageType.Warning:
                this.warn(s.message, void 0, !1);
                break;
              case M.MessageType.Info:
                this.info(s.message, void 0, !1);
                break;
              case M.MessageType.Debug:
                this.debug(s.message, void 0, !1);
                break;
              default:
                this.outputChannel.appendLine(s.message);
            }
          }),
            i.onNotification(M.ShowMessageNotification.type, (s) => {
              switch (s.type) {
                case M.MessageType.Error:
                  X.window.showErrorMessage(s.message);
                  break;
                case M.MessageType.Warning:
                  X.window.showWarningMessage(s.message);
                  break;
                case M.MessageType.Info:
                  X.window.showInformationMessage(s.message);
                  break;
                default:
                  X.window.showInformationMessage(s.message);
              }
            }),
            i.onRequest(M.ShowMessageRequest.type, (s) => {
              let o;
              switch (s.type) {
                case M.MessageType.Error:
                  o = X.window.showErrorMessage;
                  break;
                case M.MessageType.Warning:
                  o = X.window.showWarningMessage;
                  break;
                case M.MessageType.Info:
                  o = X.window.showInformationMessage;
                  break;
                default:
                  o = X.window.showInformationMessage;
              }
              let a = s.actions || [];
              return o(s.message, ...a);
            }),
            i.onNotification(M.TelemetryEventNotification.type, (s) => {
              this._telemetryEmitter.fire(s);
            }),
            i.onRequest(M.ShowDocumentRequest.type, async (s, o) => {
              let a = async (l) => {
                  let f = this.protocol2CodeConverter.asUri(l.uri);
                  try {
                    if (l.external === !0) return { success: await X.env.openExternal(f) };
                    {
                      let h = {};
                      return (
                        l.selection !== void 0 && (h.selection = this.protocol2CodeConverter.asRange(l.selection)),
                        l.takeFocus === void 0 || l.takeFocus === !1
                          ? (h.preserveFocus = !0)
                          : l.takeFocus === !0 && (h.preserveFocus = !1),
                        await X.window.showTextDocument(f, h),
                        { success: !0 }
                      );
                    }
                  } catch {
                    return { success: !1 };
                  }
                },
                u = this._clientOptions.middleware.window?.showDocument;
              return u !== void 0 ? u(s, o, a) : a(s);
            }),
            i.listen(),
            await this.initialize(i),
            t());
        } catch (i) {
          ((this.$state = Z.StartFailed),
            this.error(`${this._name} client: couldn't create connection to server.`, i, 'force'),
            r(i));
        }
        return e;
      }
      createOnStartPromise() {
        let e, t;
        return [
          new Promise((i, s) => {
            ((e = i), (t = s));
          }),
          e,
          t,
        ];
      }
      async initialize(e) {
        this.refreshTrace(e, !1);
        let t = this._clientOptions.initializationOptions,
          [r, i] =
            this._clientOptions.workspaceFolder !== void 0
              ? [
                  this._clientOptions.workspaceFolder.uri.fsPath,
                  [
                    {
                      uri: this._c2p.asUri(this._clientOptions.workspaceFolder.uri),
                      name: this._clientOptions.workspaceFolder.name,
                    },
                  ],
                ]
              : [this._clientGetRootPath(), null],
          s = {
            processId: null,
            clientInfo: { name: X.env.appName, version: X.version },
            locale: this.getLocale(),
            rootPath: r || null,
            rootUri: r ? this._c2p.asUri(X.Uri.file(r)) : null,
            capabilities: this.computeClientCapabilities(),
            initializationOptions: rn.func(t) ? t() : t,
            trace: M.Trace.toString(this._trace),
            workspaceFolders: i,
          };
        if ((this.fillInitializeParams(s), this._clientOptions.progressOnInitialization)) {
          let o = (0, M.RAL)().crypto.randomUUID(),
            a = new oP.ProgressPart(e, o);
          s.workDoneToken = o;
          try {
            let u = await this.doInitialize(e, s);
            return (a.done(), u);
          } catch (u) {
            throw (a.cancel(), u);
          }
        } else return this.doInitialize(e, s);
      }
      async doInitialize(e, t) {
        try {
          let r = await e.initialize(t);
          if (
            r.capabilities.positionEncoding !== void 0 &&
            r.capabilities.positionEncoding !== M.PositionEncodingKind.UTF16
          )
            throw new Error(
              `Unsupported position encoding (${r.capabilities.positionEncoding}) received from server ${this.name}`,
            );
          ((this._initializeResult = r), (this.$state = Z.Running));
          let i;
          (rn.number(r.capabilities.textDocumentSync)
            ? r.capabilities.textDocumentSync === M.TextDocumentSyncKind.None
              ? (i = { openClose: !1, change: M.TextDocumentSyncKind.None, save: void 0 })
              : (i = { openClose: !0, change: r.capabilities.textDocumentSync, save: { includeText: !1 } })
            : r.capabilities.textDocumentSync !== void 0 &&
              r.capabilities.textDocumentSync !== null &&
              (i = r.capabilities.textDocumentSync),
            (this._capabilities = Object.assign({}, r.capabilities, { resolvedTextDocumentSync: i })),
            e.onNotification(M.PublishDiagnosticsNotification.type, (s) => this.handleDiagnostics(s)),
            e.onRequest(M.RegistrationRequest.type, (s) => this.handleRegistrationRequest(s)),
            e.onRequest('client/registerFeature', (s) => this.handleRegistrationRequest(s)),
            e.onRequest(M.UnregistrationRequest.type, (s) => this.handleUnregistrationRequest(s)),
            e.onRequest('client/unregisterFeature', (s) => this.handleUnregistrationRequest(s)),
            e.onRequest(M.ApplyWorkspaceEditRequest.type, (s) => this.handleApplyWorkspaceEdit(s)));
          for (let [s, o] of this._pendingNotificationHandlers)
            this._notificationDisposables.set(s, e.onNotification(s, o));
          this._pendingNotificationHandlers.clear();
          for (let [s, o] of this._pendingRequestHandlers) this._requestDisposables.set(s, e.onRequest(s, o));
          this._pendingRequestHandlers.clear();
          for (let [s, o] of this._pendingProgressHandlers)
            this._progressDisposables.set(s, e.onProgress(o.type, s, o.handler));
          return (
            this._pendingProgressHandlers.clear(),
            await e.sendNotification(M.InitializedNotification.type, {}),
            this.hookFileEvents(e),
            this.hookLogLevelChanged(e),
            this.hookConfigurationChanged(e),
            this.initializeFeatures(e),
            r
          );
        } catch (r) {
          throw (
            this._clientOptions.initializationFailedHandler
              ? this._clientOptions.initializationFailedHandler(r)
                ? this.initialize(e)
                : this.stopAfterFailedInitialize()
              : r instanceof M.ResponseError && r.data && r.data.retry
                ? X.window.showErrorMessage(r.message, { title: 'Retry', id: 'retry' }).then((i) => {
                    i && i.id === 'retry' ? this.initialize(e) : this.stopAfterFailedInitialize();
                  })
                : (r && r.message && X.window.showErrorMessage(r.message),
                  this.error('Server initialization failed.', r),
                  this.stopAfterFailedInitialize()),
            r
          );
        }
      }
      stopAfterFailedInitialize() {
        this.stop().catch((e) => {
          this.error('Stopping server failed', e, !1);
        });
      }
      _clientGetRootPath() {
        let e = X.workspace.workspaceFolders;
        if (!e || e.length === 0) return;
        let t = e[0];
        if (t.uri.scheme === 'file') return t.uri.fsPath;
      }
      stop(e = 2e3) {
        return this.shutdown(_r.Stop, e);
      }
      dispose(e = 2e3) {
        try {
          return ((this._disposed = 'disposing'), this.stop(e));
        } finally {
          this._disposed = 'disposed';
        }
      }
      async shutdown(e, t = 2e3) {
        if (this.$state === Z.Stopped || this.$state === Z.Initial) return;
        if (this.$state === Z.Stopping) {
          if (this._onStop !== void 0) return this._onStop;
          throw new Error('Client is stopping but no stop promise available.');
        }
        let r = this.activeConnection();
        if (r === void 0 || this.$state !== Z.Running)
          throw new Error(`Client is not running and can't be stopped. It's current state is: ${this.$state}`);
        ((this._initializeResult = void 0), (this.$state = Z.Stopping), this.cleanUp(e));
        let i = new Promise((o) => {
            (0, M.RAL)().timer.setTimeout(o, t);
          }),
          s = (async (o) => (await o.shutdown(), await o.exit(), o))(r);
        return (this._onStop = (async () => {
          try {
            let o;
            try {
              o = await Promise.race([i, s]);
            } catch (a) {
              throw (this.error('Stopping server failed', a, !1), a);
            }
            if (o !== void 0) (o.end(), o.dispose());
            else
              throw (this.error('Stopping server timed out', void 0, !1), new Error('Stopping the server timed out'));
          } finally {
            ((this.$state = Z.Stopped),
              e === _r.Stop && this.cleanUpChannel(),
              (this._onStart = void 0),
              (this._onStop = void 0),
              (this._connection = void 0),
              this._ignoredRegistrations.clear());
          }
        })());
      }
      cleanUp(e) {
        ((this._fileEvents = []), this._fileEventDelayer.cancel());
        let t = this._listeners.splice(0, this._listeners.length);
        for (let r of t) r.dispose();
        this._syncedDocuments && this._syncedDocuments.clear();
        for (let r of Array.from(this._features.entries())
          .map((i) => i[1])
          .reverse())
          r.clear();
        ((e === _r.Stop || e === _r.Restart) &&
          (this._diagnostics === void 0 && (this._diagnostics = null),
          this._diagnostics !== null &&
            (this._clientOptions.diagnosticCollectionProvider.dispose(
              this._diagnostics,
              ht.DiagnosticCollectionSource.push,
            ),
            (this._diagnostics = null))),
          this._idleInterval !== void 0 && (this._idleInterval.dispose(), (this._idleInterval = void 0)));
      }
      cleanUpChannel() {
        this._outputChannel !== void 0 &&
          this._disposeOutputChannel &&
          (this._outputChannel.dispose(), (this._outputChannel = void 0));
      }
      notifyFileEvent(e) {
        let t = this;
        async function r(s) {
          return (
            t._fileEvents.push(s),
            t._fileEventDelayer.trigger(async () => {
              let o = t._fileEvents;
              t._fileEvents = [];
              try {
                await t.sendNotification(M.DidChangeWatchedFilesNotification.type, { changes: o });
              } catch (a) {
                throw (t._fileEvents.push(...o), a);
              }
            })
          );
        }
        let i = this.clientOptions.middleware?.workspace;
        (i?.didChangeWatchedFile ? i.didChangeWatchedFile(e, r) : r(e)).catch((s) => {
          t.error('Notifying file events failed.', s);
        });
      }
      async sendPendingFullTextDocumentChanges(e) {
        return this._pendingChangeSemaphore.lock(async () => {
          try {
            let t = this._didChangeTextDocumentFeature.getPendingDocumentChanges(this._inFlightOpenNotifications);
            if (t.length === 0) return;
            for (let r of t) {
              let i = this.code2ProtocolConverter.asChangeTextDocumentParams(r);
              (this._didChangeTextDocumentFeature.aboutToSendNotification(
                r,
                M.DidChangeTextDocumentNotification.type,
                i,
              ),
                await e.sendNotification(M.DidChangeTextDocumentNotification.type, i),
                this._didChangeTextDocumentFeature.notificationSent(r, M.DidChangeTextDocumentNotification.type, i));
            }
          } catch (t) {
            throw (this.error('Sending pending changes failed', t, !1), t);
          }
        });
      }
      triggerPendingChangeDelivery() {
        this._pendingChangeDelayer
          .trigger(async () => {
            let e = this.activeConnection();
            if (e === void 0) {
              this.triggerPendingChangeDelivery();
              return;
            }
            await this.sendPendingFullTextDocumentChanges(e);
          })
          .catch((e) => this.error('Delivering pending changes failed', e, !1));
      }
      _diagnosticQueue = new Map();
      _diagnosticQueueState = { state: 'idle' };
      handleDiagnostics(e) {
        if (this._diagnostics === null) return;
        let t = e.uri;
        (this._diagnosticQueueState.state === 'busy' &&
          this._diagnosticQueueState.document === t &&
          this._diagnosticQueueState.tokenSource.cancel(),
          this._diagnosticQueue.set(e.uri, e.diagnostics),
          this.triggerDiagnosticQueue());
      }
      triggerDiagnosticQueue() {
        (0, M.RAL)().timer.setImmediate(() => {
          this.workDiagnosticQueue();
        });
      }
      workDiagnosticQueue() {
        if (this._diagnosticQueueState.state === 'busy') return;
        let e = this._diagnosticQueue.entries().next();
        if (e.done === !0) return;
        let [t, r] = e.value;
        this._diagnosticQueue.delete(t);
        let i = new X.CancellationTokenSource();
        ((this._diagnosticQueueState = { state: 'busy', document: t, tokenSource: i }),
          this._p2c
            .asDiagnostics(r, i.token)
            .then((s) => {
              if (!i.token.isCancellationRequested) {
                let o = this._p2c.asUri(t),
                  a = this.clientOptions.middleware;
                a.handleDiagnostics
                  ? a.handleDiagnostics(o, s, (u, l) => this.setDiagnostics(u, l))
                  : this.setDiagnostics(o, s);
              }
            })
            .catch((s) => {
              this.error('Processing diagnostic queue failed.', s);
            })
            .finally(() => {
              ((this._diagnosticQueueState = { state: 'idle' }), this.triggerDiagnosticQueue());
            }));
      }
      setDiagnostics(e, t) {
        if (this._diagnostics === null) return;
        let r = this.diagnostics;
        r !== void 0 && r.set(e, t);
      }
      getLocale() {
        return X.env.language;
      }
      async $start() {
        if (this.$state === Z.StartFailed) throw new Error("Previous start failed. Can't restart server.");
        await this.start();
        let e = this.activeConnection();
        if (e === void 0) throw new Error('Starting server failed');
        return e;
      }
      async createConnection() {
        let e = (i, s, o) => {
            this.handleConnectionError(i, s, o).catch((a) => this.error('Handling connection error failed', a));
          },
          t = () => {
            this.handleConnectionClosed().catch((i) => this.error('Handling connection close failed', i));
          },
          r = await this.createMessageTransports(this._clientOptions.stdioEncoding || 'utf8');
        return (
          (this._connection = AP(r.reader, r.writer, e, t, this, this._clientOptions.connectionOptions)),
          this._connection
        );
      }
      async handleConnectionClosed() {
        if (this.$state === Z.Stopped) return;
        try {
          this._connection !== void 0 && this._connection.dispose();
        } catch {}
        let e = { action: vr.DoNotRestart };
        if (this.$state !== Z.Stopping)
          try {
            e = await this._clientOptions.errorHandler.closed();
          } catch {}
        this._connection = void 0;
        let t = this.$state === Z.Stopping || e.handled === !0;
        e.action === vr.DoNotRestart
          ? (this.error(
              e.message ?? 'Connection to server got closed. Server will not be restarted.',
              void 0,
              t ? !1 : 'force',
            ),
            this.cleanUp(_r.Stop),
            this.$state === Z.Starting ? (this.$state = Z.StartFailed) : (this.$state = Z.Stopped),
            (this._onStop = Promise.resolve()),
            (this._onStart = void 0))
          : e.action === vr.Restart &&
            (this.info(e.message ?? 'Connection to server got closed. Server will restart.', void 0, !e.handled),
            this.cleanUp(_r.Restart),
            (this.$state = Z.Initial),
            (this._onStop = Promise.resolve()),
            (this._onStart = void 0),
            this.start().catch((r) => this.error('Restarting server failed', r, 'force')));
      }
      async handleConnectionError(e, t, r) {
        let i = await this._clientOptions.errorHandler.error(e, t, r);
        i.action === ws.Shutdown
          ? (this.error(
              i.message ??
                `Client ${this._name}: connection to server is erroring.
${e.message}
Shutting down server.`,
              void 0,
              i.handled === !0 ? !1 : 'force',
            ),
            this.stop().catch((s) => {
              this.error('Stopping server failed', s, !1);
            }))
          : this.error(
              i.message ??
                `Client ${this._name}: connection to server is erroring.
${e.message}`,
              void 0,
              i.handled === !0 ? !1 : 'force',
            );
      }
      hookConfigurationChanged(e) {
        this._listeners.push(
          X.workspace.onDidChangeConfiguration(() => {
            this.refreshTrace(e, !0);
          }),
        );
      }
      hookLogLevelChanged(e) {
        this._listeners.push(
          this.traceOutputChannel.onDidChangeLogLevel((t) => {
            ((this._traceLogLevel = t), this.refreshTrace(e, !0));
          }),
        );
      }
      refreshTrace(e, t = !1) {
        let r = X.workspace.getConfiguration(this._id),
          i = this._traceLogLevel !== X.LogLevel.Trace ? M.Trace.Off : M.Trace.Messages,
          s = M.TraceFormat.Text;
        if (r && i !== M.Trace.Off) {
          let o = r.get('trace.server', 'messages');
          typeof o == 'string'
            ? ((i = M.Trace.fromString(o)), i === M.Trace.Off && (i = M.Trace.Messages))
            : ((i = M.Trace.fromString(r.get('trace.server.verbosity', 'messages'))),
              i === M.Trace.Off && (i = M.Trace.Messages),
              (s = M.TraceFormat.fromString(r.get('trace.server.format', 'text'))));
        }
        ((this._trace = i),
          (this._traceFormat = s),
          e.trace(this._trace, this._tracer, { sendNotification: t, traceFormat: this._traceFormat }).catch((o) => {
            this.error('Updating trace failed with error', o, !1);
          }));
      }
      hookFileEvents(e) {
        let t = this._clientOptions.synchronize.fileEvents;
        if (!t) return;
        let r;
        (rn.array(t) ? (r = t) : (r = [t]),
          r &&
            this._dynamicFeatures
              .get(M.DidChangeWatchedFilesNotification.type.method)
              .registerRaw((0, M.RAL)().crypto.randomUUID(), r));
      }
      _features = [];
      _dynamicFeatures = new Map();
      registerFeatures(e) {
        for (let t of e) this.registerFeature(t);
      }
      registerFeature(e) {
        if ((this._features.push(e), ht.DynamicFeature.is(e))) {
          let t = e.registrationType;
          this._dynamicFeatures.set(t.method, e);
        }
      }
      getFeature(e) {
        return this._dynamicFeatures.get(e);
      }
      hasDedicatedTextSynchronizationFeature(e) {
        let t = this.getFeature(M.NotebookDocumentSyncRegistrationType.method);
        return t === void 0 || !(t instanceof zf.NotebookDocumentSyncFeature) ? !1 : t.handles(e);
      }
      registerBuiltinFeatures() {
        let e = new Map();
        (this.registerFeature(new rv.ConfigurationFeature(this)),
          (this._didOpenTextDocumentFeature = new Ei.DidOpenTextDocumentFeature(this, this._syncedDocuments)),
          this.registerFeature(this._didOpenTextDocumentFeature),
          (this._didChangeTextDocumentFeature = new Ei.DidChangeTextDocumentFeature(this, e)),
          this._didChangeTextDocumentFeature.onPendingChangeAdded(() => {
            this.triggerPendingChangeDelivery();
          }),
          this.registerFeature(this._didChangeTextDocumentFeature),
          this.registerFeature(new Ei.WillSaveFeature(this)),
          this.registerFeature(new Ei.WillSaveWaitUntilFeature(this)),
          this.registerFeature(new Ei.DidSaveTextDocumentFeature(this)),
          this.registerFeature(new Ei.DidCloseTextDocumentFeature(this, this._syncedDocuments, e)),
          this.registerFeature(new jP.FileSystemWatcherFeature(this, (t) => this.notifyFileEvent(t))),
          this.registerFeature(new cP.CompletionItemFeature(this)),
          this.registerFeature(new uP.HoverFeature(this)),
          this.registerFeature(new dP.SignatureHelpFeature(this)),
          this.registerFeature(new lP.DefinitionFeature(this)),
          this.registerFeature(new gP.ReferencesFeature(this)),
          this.registerFeature(new fP.DocumentHighlightFeature(this)),
          this.registerFeature(new hP.DocumentSymbolFeature(this)),
          this.registerFeature(new pP.WorkspaceSymbolFeature(this)),
          this.registerFeature(new vP.CodeActionFeature(this)),
          this.registerFeature(new CP.CodeLensFeature(this)),
          this.registerFeature(new Wf.DocumentFormattingFeature(this)),
          this.registerFeature(new Wf.DocumentRangeFormattingFeature(this)),
          this.registerFeature(new Wf.DocumentOnTypeFormattingFeature(this)),
          this.registerFeature(new bP.RenameFeature(this)),
          this.registerFeature(new wP.DocumentLinkFeature(this)),
          this.registerFeature(new SP.ExecuteCommandFeature(this)),
          this.registerFeature(new rv.SyncConfigurationFeature(this)),
          this.registerFeature(new mP.TypeDefinitionFeature(this)),
          this.registerFeature(new yP.ImplementationFeature(this)),
          this.registerFeature(new _P.ColorProviderFeature(this)),
          this.clientOptions.workspaceFolder === void 0 && this.registerFeature(new IP.WorkspaceFoldersFeature(this)),
          this.registerFeature(new DP.FoldingRangeFeature(this)),
          this.registerFeature(new RP.DeclarationFeature(this)),
          this.registerFeature(new PP.SelectionRangeFeature(this)),
          this.registerFeature(new LP.ProgressFeature(this)),
          this.registerFeature(new TP.CallHierarchyFeature(this)),
          this.registerFeature(new OP.SemanticTokensFeature(this)),
          this.registerFeature(new EP.LinkedEditingFeature(this)),
          this.registerFeature(new xi.DidCreateFilesFeature(this)),
          this.registerFeature(new xi.DidRenameFilesFeature(this)),
          this.registerFeature(new xi.DidDeleteFilesFeature(this)),
          this.registerFeature(new xi.WillCreateFilesFeature(this)),
          this.registerFeature(new xi.WillRenameFilesFeature(this)),
          this.registerFeature(new xi.WillDeleteFilesFeature(this)),
          this.registerFeature(new xP.TypeHierarchyFeature(this)),
          this.registerFeature(new qP.InlineValueFeature(this)),
          this.registerFeature(new MP.InlayHintsFeature(this)),
          this.registerFeature(new aP.DiagnosticFeature(this)),
          this.registerFeature(new zf.NotebookDocumentSyncFeature(this)),
          this.registerFeature(new NP.InlineCompletionItemFeature(this)),
          this.registerFeature(new FP.TextDocumentContentFeature(this)));
      }
      registerProposedFeatures() {
        this.registerFeatures(Qf.createAll(this));
      }
      fillInitializeParams(e) {
        for (let t of this._features) rn.func(t.fillInitializeParams) && t.fillInitializeParams(e);
      }
      computeClientCapabilities() {
        let e = {};
        (0, ht.ensure)(e, 'workspace').applyEdit = !0;
        let t = (0, ht.ensure)((0, ht.ensure)(e, 'workspace'), 'workspaceEdit');
        ((t.documentChanges = !0),
          (t.resourceOperations = [
            M.ResourceOperationKind.Create,
            M.ResourceOperationKind.Rename,
            M.ResourceOperationKind.Delete,
          ]),
          (t.failureHandling = M.FailureHandlingKind.TextOnlyTransactional),
          (t.normalizesLineEndings = !0),
          (t.changeAnnotationSupport = { groupsOnLabel: !0 }),
          (t.metadataSupport = !0),
          (t.snippetEditSupport = !0));
        let r = (0, ht.ensure)((0, ht.ensure)(e, 'textDocument'), 'publishDiagnostics');
        ((r.relatedInformation = !0),
          (r.versionSupport = !1),
          (r.tagSupport = { valueSet: [M.DiagnosticTag.Unnecessary, M.DiagnosticTag.Deprecated] }),
          (r.codeDescriptionSupport = !0),
          (r.dataSupport = !0));
        let i = (0, ht.ensure)((0, ht.ensure)(e, 'textDocument'), 'filters');
        i.relativePatternSupport = !0;
        let s = (0, ht.ensure)(e, 'window'),
          o = (0, ht.ensure)(s, 'showMessage');
        o.messageActionItem = { additionalPropertiesSupport: !0 };
        let a = (0, ht.ensure)(s, 'showDocument');
        a.support = !0;
        let u = (0, ht.ensure)(e, 'general');
        ((u.staleRequestSupport = {
          cancel: !0,
          retryOnContentModified: Array.from(n.RequestsToCancelOnContentModified),
        }),
          (u.regularExpressions = { engine: 'ECMAScript', version: 'ES2020' }),
          (u.markdown = { parser: 'marked', version: '1.1.0' }),
          (u.positionEncodings = ['utf-16']),
          this._clientOptions.markdown.supportHtml &&
            (u.markdown.allowedTags = [
              'ul',
              'li',
              'p',
              'code',
              'blockquote',
              'ol',
              'h1',
              'h2',
              'h3',
              'h4',
              'h5',
              'h6',
              'hr',
              'em',
              'pre',
              'table',
              'thead',
              'tbody',
              'tr',
              'th',
              'td',
              'div',
              'del',
              'a',
              'strong',
              'br',
              'img',
              'span',
            ]));
        for (let l of this._features) l.fillClientCapabilities(e);
        return e;
      }
      initializeFeatures(e) {
        let t = this._clientOptions.documentSelector;
        for (let r of this._features) rn.func(r.preInitialize) && r.preInitialize(this._capabilities, t);
        for (let r of this._features) r.initialize(this._capabilities, t);
      }
      async handleRegistrationRequest(e) {
        let t = this.clientOptions.middleware?.handleRegisterCapability;
        return t ? t(e, (r) => this.doRegisterCapability(r)) : this.doRegisterCapability(e);
      }
      async doRegisterCapability(e) {
        if (!this.isRunning()) {
          for (let t of e.registrations) this._ignoredRegistrations.add(t.id);
          return;
        }
        for (let t of e.registrations) {
          let r = this._dynamicFeatures.get(t.method);
          if (r === void 0)
            return Promise.reject(new Error(`No feature implementation for ${t.method} found. Registration failed.`));
          let i = t.registerOptions ?? {};
          i.documentSelector = i.documentSelector ?? this._clientOptions.documentSelector;
          let s = { id: t.id, registerOptions: i };
          try {
            r.register(s);
          } catch (o) {
            return Promise.reject(o);
          }
        }
      }
      async handleUnregistrationRequest(e) {
        let t = this.clientOptions.middleware?.handleUnregisterCapability;
        return t ? t(e, (r) => this.doUnregisterCapability(r)) : this.doUnregisterCapability(e);
      }
      async doUnregisterCapability(e) {
        for (let t of e.unregisterations) {
          if (this._ignoredRegistrations.has(t.id)) continue;
          let r = this._dynamicFeatures.get(t.method);
          if (!r)
            return Promise.reject(new Error(`No feature implementation for ${t.method} found. Unregistration failed.`));
          r.unregister(t.id);
        }
      }
      async handleApplyWorkspaceEdit(e) {
        let t = this.clientOptions.middleware?.workspace?.handleApplyEdit;
        if (t) {
          let r = await t(e, (i) => this.doHandleApplyWorkspaceEdit(i));
          return r instanceof M.ResponseError ? Promise.reject(r) : r;
        } else return this.doHandleApplyWorkspaceEdit(e);
      }
      workspaceEditLock = new wa.Semaphore(1);
      async doHandleApplyWorkspaceEdit(e) {
        let t = e.edit,
          r = await this.workspaceEditLock.lock(() => this._p2c.asWorkspaceEdit(t));
        return this.validateWorkspaceEdit(t)
          ? rn.asPromise(
              X.workspace.applyEdit(r, { isRefactoring: e.metadata?.isRefactoring }).then((s) => ({ applied: s })),
            )
          : Promise.resolve({ applied: !1 });
      }
      validateWorkspaceEdit(e) {
        let t = new Map();
        if ((X.workspace.textDocuments.forEach((r) => t.set(r.uri.toString(), r)), e.documentChanges)) {
          for (let r of e.documentChanges)
            if (M.TextDocumentEdit.is(r) && r.textDocument.version !== null && r.textDocument.version >= 0) {
              let i = this._p2c.asUri(r.textDocument.uri).toString(),
                s = t.get(i);
              if (s && s.version !== r.textDocument.version) return !1;
            }
        }
        return !0;
      }
      static RequestsToCancelOnContentModified = new Set([
        M.SemanticTokensRequest.method,
        M.SemanticTokensRangeRequest.method,
        M.SemanticTokensDeltaRequest.method,
      ]);
      static CancellableResolveCalls = new Set([
        M.CompletionResolveRequest.method,
        M.CodeLensResolveRequest.method,
        M.CodeActionResolveRequest.method,
        M.InlayHintResolveRequest.method,
        M.DocumentLinkResolveRequest.method,
        M.WorkspaceSymbolResolveRequest.method,
      ]);
      handleFailedRequest(e, t, r, i, s = !0, o = !1) {
        if (r instanceof M.ResponseError) {
          if (r.code === M.ErrorCodes.PendingResponseRejected || r.code === M.ErrorCodes.ConnectionInactive) return i;
          if (r.code === M.LSPErrorCodes.RequestCancelled || r.code === M.LSPErrorCodes.ServerCancelled) {
            if (t !== void 0 && t.isCancellationRequested && !o) return i;
            throw r.data !== void 0 ? new ht.LSPCancellationError(r.data) : new X.CancellationError();
          } else if (r.code === M.LSPErrorCodes.ContentModified) {
            if (n.RequestsToCancelOnContentModified.has(e.method) || n.CancellableResolveCalls.has(e.method))
              throw new X.CancellationError();
            return i;
          }
        }
        throw (this.error(`Request ${e.method} failed.`, r, s), r);
      }
    };
  he.BaseLanguageClient = Sa;
  var Gf = class extends Sa {
    serverOptions;
    constructor(e, t, r, i) {
      (super(e, t, i), (this.serverOptions = r));
    }
    async createMessageTransports(e) {
      return this.serverOptions();
    }
  };
  he.LanguageClient = Gf;
  var Xf = class {
      error(e) {
        (0, M.RAL)().console.error(e);
      }
      warn(e) {
        (0, M.RAL)().console.warn(e);
      }
      info(e) {
        (0, M.RAL)().console.info(e);
      }
      log(e) {
        (0, M.RAL)().console.log(e);
      }
    },
    Jf = class {
      channelProvider;
      constructor(e) {
        this.channelProvider = e;
      }
      error(e) {
        this.channelProvider.error(e, void 0, !1);
      }
      warn(e) {
        this.channelProvider.warn(e, void 0, !1);
      }
      info(e) {
        this.channelProvider.info(e, void 0, !1);
      }
      log(e) {
        this.channelProvider.info(e, void 0, !1);
      }
    };
  function AP(n, e, t, r, i, s) {
    let o = i !== void 0 ? new Jf(i) : new Xf(),
      a = (0, M.createProtocolConnection)(n, e, o, s);
    return (
      a.onError((l) => {
        t(l[0], l[1], l[2]);
      }),
      a.onClose(r),
      {
        listen: () => a.listen(),
        sendRequest: a.sendRequest,
        onRequest: a.onRequest,
        hasPendingResponse: a.hasPendingResponse,
        sendNotification: a.sendNotification,
        onNotification: a.onNotification,
        onProgress: a.onProgress,
        sendProgress: a.sendProgress,
        trace: (l, f, h) => {
          let p = { sendNotification: !1, traceFormat: M.TraceFormat.Text };
          return h === void 0 ? a.trace(l, f, p) : (rn.boolean(h), a.trace(l, f, h));
        },
        initialize: (l) => a.sendRequest(M.InitializeRequest.type, l),
        shutdown: () => a.sendRequest(M.ShutdownRequest.type, void 0),
        exit: () => a.sendNotification(M.ExitNotification.type),
        end: () => a.end(),
        dispose: () => a.dispose(),
      }
    );
  }
  var Qf;
  (function (n) {
    function e(t) {
      return [];
    }
    n.createAll = e;
  })(Qf || (he.ProposedFeatures = Qf = {}));
});
var av = O((zn) => {
  'use strict';
  var kP =
      (zn && zn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    $P =
      (zn && zn.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    HP =
      (zn && zn.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && kP(t, e, r[i]);
          return ($P(t, e), t);
        };
      })();
  Object.defineProperty(zn, '__esModule', { value: !0 });
  zn.terminate = KP;
  var ov = HP(require('child_process')),
    UP = process.platform === 'win32',
    WP = process.platform === 'darwin',
    zP = process.platform === 'linux';
  function KP(n, e) {
    if (UP)
      try {
        let t = { stdio: ['pipe', 'pipe', 'ignore'] };
        return (e && (t.cwd = e), ov.execFileSync('taskkill', ['/T', '/F', '/PID', n.pid.toString()], t), !0);
      } catch {
        return !1;
      }
    else if (zP || WP)
      try {
        let t = n.pid.toString();
        if (!/^\d+$/.test(t)) return !1;
        let r = `
terminateTree() {
	for cpid in $(pgrep -P "$1"); do
		terminateTree "$cpid"
	done
	kill -9 "$1" > /dev/null 2>&1
}

terminateTree "${t}"
`;
        return !ov.spawnSync('/bin/sh', [], { input: r, stdio: ['pipe', 'inherit', 'inherit'] }).error;
      } catch {
        return !1;
      }
    else return (n.kill('SIGKILL'), !0);
  }
});
var lv = O((ih) => {
  'use strict';
  Object.defineProperty(ih, '__esModule', { value: !0 });
  var cv = require('util'),
    BP = require('crypto'),
    Kn = On(),
    eh = class n extends Kn.AbstractMessageBuffer {
      static emptyBuffer = Buffer.allocUnsafe(0);
      constructor(e = 'utf-8') {
        super(e);
      }
      emptyBuffer() {
        return n.emptyBuffer;
      }
      fromString(e, t) {
        return Buffer.from(e, t);
      }
      toString(e, t) {
        return e instanceof Buffer ? e.toString(t) : new cv.TextDecoder(t).decode(e);
      }
      asNative(e, t) {
        return t === void 0
          ? e instanceof Buffer
            ? e
            : Buffer.from(e)
          : e instanceof Buffer
            ? e.slice(0, t)
            : Buffer.from(e.subarray(0, t));
      }
      allocNative(e) {
        return Buffer.allocUnsafe(e);
      }
    },
    th = class {
      stream;
      constructor(e) {
        this.stream = e;
      }
      onClose(e) {
        return (this.stream.on('close', e), Kn.Disposable.create(() => this.stream.off('close', e)));
      }
      onError(e) {
        return (this.stream.on('error', e), Kn.Disposable.create(() => this.stream.off('error', e)));
      }
      onEnd(e) {
        return (this.stream.on('end', e), Kn.Disposable.create(() => this.stream.off('end', e)));
      }
      onData(e) {
        return (this.stream.on('data', e), Kn.Disposable.create(() => this.stream.off('data', e)));
      }
    },
    nh = class {
      stream;
      constructor(e) {
        this.stream = e;
      }
      onClose(e) {
        return (this.stream.on('close', e), Kn.Disposable.create(() => this.stream.off('close', e)));
      }
      onError(e) {
        return (this.stream.on('error', e), Kn.Disposable.create(() => this.stream.off('error', e)));
      }
      onEnd(e) {
        return (this.stream.on('end', e), Kn.Disposable.create(() => this.stream.off('end', e)));
      }
      write(e, t) {
        return new Promise((r, i) => {
          let s = (o) => {
            o == null ? r() : i(o);
          };
          typeof e == 'string' ? this.stream.write(e, t, s) : this.stream.write(e, s);
        });
      }
      end() {
        this.stream.end();
      }
    },
    uv = Object.freeze({
      crypto: Object.freeze({ randomUUID: () => (0, BP.randomUUID)() }),
      messageBuffer: Object.freeze({ create: (n) => new eh(n) }),
      applicationJson: Object.freeze({
        encoder: Object.freeze({
          name: 'application/json',
          encode: (n, e) => {
            try {
              return Promise.resolve(Buffer.from(JSON.stringify(n, void 0, 0), e.charset));
            } catch (t) {
              return Promise.reject(t);
            }
          },
        }),
        decoder: Object.freeze({
          name: 'application/json',
          decode: (n, e) => {
            try {
              return n instanceof Buffer
                ? Promise.resolve(JSON.parse(n.toString(e.charset)))
                : Promise.resolve(JSON.parse(new cv.TextDecoder(e.charset).decode(n)));
            } catch (t) {
              return Promise.reject(t);
            }
          },
        }),
      }),
      stream: Object.freeze({ asReadableStream: (n) => new th(n), asWritableStream: (n) => new nh(n) }),
      console,
      timer: Object.freeze({
        setTimeout(n, e, ...t) {
          let r = setTimeout(n, e, ...t);
          return { dispose: () => clearTimeout(r) };
        },
        setImmediate(n, ...e) {
          let t = setImmediate(n, ...e);
          return { dispose: () => clearImmediate(t) };
        },
        setInterval(n, e, ...t) {
          let r = setInterval(n, e, ...t);
          return { dispose: () => clearInterval(r) };
        },
      }),
    });
  function rh() {
    return uv;
  }
  (function (n) {
    function e() {
      Kn.RAL.install(uv);
    }
    n.install = e;
  })(rh || (rh = {}));
  ih.default = rh;
});
var lh = O((ie) => {
  'use strict';
  var fv =
      (ie && ie.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    VP =
      (ie && ie.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    uh =
      (ie && ie.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && fv(t, e, r[i]);
          return (VP(t, e), t);
        };
      })(),
    GP =
      (ie && ie.__exportStar) ||
      function (n, e) {
        for (var t in n) t !== 'default' && !Object.prototype.hasOwnProperty.call(e, t) && fv(e, n, t);
      },
    XP =
      (ie && ie.__importDefault) ||
      function (n) {
        return n && n.__esModule ? n : { default: n };
      };
  Object.defineProperty(ie, '__esModule', { value: !0 });
  ie.StreamMessageWriter =
    ie.StreamMessageReader =
    ie.SocketMessageWriter =
    ie.SocketMessageReader =
    ie.PortMessageWriter =
    ie.PortMessageReader =
    ie.IPCMessageWriter =
    ie.IPCMessageReader =
      void 0;
  ie.generateRandomPipeName = tT;
  ie.createClientPipeTransport = nT;
  ie.createServerPipeTransport = rT;
  ie.createClientSocketTransport = iT;
  ie.createServerSocketTransport = sT;
  ie.createMessageConnection = cT;
  var Ss = XP(lv());
  Ss.default.install();
  var JP = uh(require('path')),
    QP = uh(require('os')),
    YP = uh(require('fs')),
    dv = require('crypto'),
    Pa = require('net'),
    jt = On();
  GP(On(), ie);
  var sh = class extends jt.AbstractMessageReader {
    process;
    constructor(e) {
      (super(), (this.process = e));
      let t = this.process;
      (t.on('error', (r) => this.fireError(r)), t.on('close', () => this.fireClose()));
    }
    listen(e) {
      return (this.process.on('message', e), jt.Disposable.create(() => this.process.off('message', e)));
    }
  };
  ie.IPCMessageReader = sh;
  var oh = class extends jt.AbstractMessageWriter {
    process;
    errorCount;
    constructor(e) {
      (super(), (this.process = e), (this.errorCount = 0));
      let t = this.process;
      (t.on('error', (r) => this.fireError(r)), t.on('close', () => this.fireClose()));
    }
    write(e) {
      try {
        return (
          typeof this.process.send == 'function' &&
            this.process.send(e, void 0, void 0, (t) => {
              t ? (this.errorCount++, this.handleError(t, e)) : (this.errorCount = 0);
            }),
          Promise.resolve()
        );
      } catch (t) {
        return (this.handleError(t, e), Promise.reject(t));
      }
    }
    handleError(e, t) {
      (this.errorCount++, this.fireError(e, t, this.errorCount));
    }
    end() {}
  };
  ie.IPCMessageWriter = oh;
  var ah = class extends jt.AbstractMessageReader {
    onData;
    constructor(e) {
      (super(),
        (this.onData = new jt.Emitter()),
        e.on('close', () => this.fireClose()),
        e.on('error', (t) => this.fireError(t)),
        e.on('message', (t) => {
          this.onData.fire(t);
        }));
    }
    listen(e) {
      return this.onData.event(e);
    }
  };
  ie.PortMessageReader = ah;
  var ch = class extends jt.AbstractMessageWriter {
    port;
    errorCount;
    constructor(e) {
      (super(),
        (this.port = e),
        (this.errorCount = 0),
        e.on('close', () => this.fireClose()),
        e.on('error', (t) => this.fireError(t)));
    }
    write(e) {
      try {
        return (this.port.postMessage(e), Promise.resolve());
      } catch (t) {
        return (this.handleError(t, e), Promise.reject(t));
      }
    }
    handleError(e, t) {
      (this.errorCount++, this.fireError(e, t, this.errorCount));
    }
    end() {}
  };
  ie.PortMessageWriter = ch;
  var kr = class extends jt.ReadableStreamMessageReader {
    constructor(e, t = 'utf-8') {
      super((0, Ss.default)().stream.asReadableStream(e), t);
    }
  };
  ie.SocketMessageReader = kr;
  var $r = class extends jt.WriteableStreamMessageWriter {
    socket;
    constructor(e, t) {
      (super((0, Ss.default)().stream.asWritableStream(e), t), (this.socket = e));
    }
    dispose() {
      (super.dispose(), this.socket.destroy());
    }
  };
  ie.SocketMessageWriter = $r;
  var Da = class extends jt.ReadableStreamMessageReader {
    constructor(e, t) {
      super((0, Ss.default)().stream.asReadableStream(e), t);
    }
  };
  ie.StreamMessageReader = Da;
  var Ra = class extends jt.WriteableStreamMessageWriter {
    constructor(e, t) {
      super((0, Ss.default)().stream.asWritableStream(e), t);
    }
  };
  ie.StreamMessageWriter = Ra;
  var ZP = process.env.XDG_RUNTIME_DIR,
    eT = new Map([
      ['linux', 107],
      ['darwin', 102],
    ]);
  function tT() {
    if (process.platform === 'win32') return `\\\\.\\pipe\\lsp-${(0, dv.randomBytes)(16).toString('hex')}-sock`;
    let n = 32,
      e = 10,
      t = YP.realpathSync(ZP ?? QP.tmpdir()),
      r = eT.get(process.platform);
    if ((r !== void 0 && (n = Math.min(r - t.length - e, n)), n < 16))
      throw new Error(`Unable to generate a random pipe name with ${n} characters.`);
    let i = (0, dv.randomBytes)(Math.floor(n / 2)).toString('hex');
    return JP.join(t, `lsp-${i}.sock`);
  }
  function nT(n, e = 'utf-8') {
    let t,
      r = new Promise((i, s) => {
        t = i;
      });
    return new Promise((i, s) => {
      let o = (0, Pa.createServer)((a) => {
        (o.close(), t([new kr(a, e), new $r(a, e)]));
      });
      (o.on('error', s),
        o.listen(n, () => {
          (o.removeListener('error', s),
            i({
              onConnected: () => r,
              close: () => {
                o.close();
              },
            }));
        }));
    });
  }
  function rT(n, e = 'utf-8') {
    let t = (0, Pa.createConnection)(n);
    return [new kr(t, e), new $r(t, e)];
  }
  function iT(n, e = 'utf-8') {
    let t,
      r = new Promise((i, s) => {
        t = i;
      });
    return new Promise((i, s) => {
      let o = (0, Pa.createServer)((a) => {
        (o.close(), t([new kr(a, e), new $r(a, e)]));
      });
      (o.on('error', s),
        o.listen(n, '127.0.0.1', () => {
          o.removeListener('error', s);
          let a = o.address();
          if (a === null || typeof a == 'string') {
            s(new Error(`Unexpected server address: ${a}`));
            return;
          }
          let u = a.port;
          i({
            port: () => u,
            onConnected: () => r,
            close: () => {
              o.close();
            },
          });
        }));
    });
  }
  function sT(n, e = 'utf-8') {
    let t = (0, Pa.createConnection)(n, '127.0.0.1');
    return [new kr(t, e), new $r(t, e)];
  }
  function oT(n) {
    let e = n;
    return e.read !== void 0 && e.addListener !== void 0;
  }
  function aT(n) {
    let e = n;
    return e.write !== void 0 && e.addListener !== void 0;
  }
  function cT(n, e, t, r) {
    t || (t = jt.NullLogger);
    let i = oT(n) ? new Da(n) : n,
      s = aT(e) ? new Ra(e) : e;
    return (
      jt.ConnectionStrategy.is(r) && (r = { connectionStrategy: r }),
      (0, jt.createMessageConnection)(i, s, t, r)
    );
  }
});
var dh = O((Bn) => {
  'use strict';
  var uT =
      (Bn && Bn.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    hv =
      (Bn && Bn.__exportStar) ||
      function (n, e) {
        for (var t in n) t !== 'default' && !Object.prototype.hasOwnProperty.call(e, t) && uT(e, n, t);
      };
  Object.defineProperty(Bn, '__esModule', { value: !0 });
  Bn.createProtocolConnection = dT;
  var lT = lh();
  hv(lh(), Bn);
  hv(V(), Bn);
  function dT(n, e, t, r) {
    return (0, lT.createMessageConnection)(n, e, t, r);
  }
});
var Ds = O((z0, pv) => {
  'use strict';
  var fT =
    typeof process == 'object' && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG)
      ? (...n) => console.error('SEMVER', ...n)
      : () => {};
  pv.exports = fT;
});
var Rs = O((K0, gv) => {
  'use strict';
  var hT = '2.0.0',
    pT = Number.MAX_SAFE_INTEGER || 9007199254740991,
    gT = 16,
    mT = 250,
    yT = [
      '	',
      `
`,
      '\v',
      '\f',
      '\r',
      ' ',
      '\xA0',
      '\u1680',
      '\u2000',
      '\u2001',
      '\u2002',
      '\u2003',
      '\u2004',
      '\u2005',
      '\u2006',
      '\u2007',
      '\u2008',
      '\u2009',
      '\u200A',
      '\u2028',
      '\u2029',
      '\u202F',
      '\u205F',
      '\u3000',
      '\uFEFF',
    ],
    _T = ['major', 'premajor', 'minor', 'preminor', 'patch', 'prepatch', 'prerelease'];
  gv.exports = {
    MAX_LENGTH: 256,
    MAX_SAFE_COMPONENT_LENGTH: gT,
    MAX_SAFE_BUILD_LENGTH: mT,
    MAX_SAFE_INTEGER: pT,
    WHITESPACE_CHARACTERS: yT,
    RELEASE_TYPES: _T,
    SEMVER_SPEC_VERSION: hT,
    FLAG_INCLUDE_PRERELEASE: 1,
    FLAG_LOOSE: 2,
  };
});
var Ta = O((bn, mv) => {
  'use strict';
  var { MAX_SAFE_COMPONENT_LENGTH: fh, MAX_SAFE_BUILD_LENGTH: vT, MAX_LENGTH: CT } = Rs(),
    bT = Ds();
  bn = mv.exports = {};
  var wT = (bn.re = []),
    ST = (bn.safeRe = []),
    A = (bn.src = []),
    DT = (bn.safeSrc = []),
    k = (bn.t = {}),
    RT = 0,
    hh = '[a-zA-Z0-9-]',
    PT = [
      ['\\s', 1],
      ['\\d', CT],
      [hh, vT],
    ],
    TT = (n) => {
      for (let [e, t] of PT) n = n.split(`${e}*`).join(`${e}{0,${t}}`).split(`${e}+`).join(`${e}{1,${t}}`);
      return n;
    },
    Y = (n, e, t) => {
      let r = TT(e),
        i = RT++;
      (bT(n, i, e),
        (k[n] = i),
        (A[i] = e),
        (DT[i] = r),
        (wT[i] = new RegExp(e, t ? 'g' : void 0)),
        (ST[i] = new RegExp(r, t ? 'g' : void 0)));
    };
  Y('NUMERICIDENTIFIER', '0|[1-9]\\d*');
  Y('NUMERICIDENTIFIERLOOSE', '\\d+');
  Y('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${hh}*`);
  Y('MAINVERSION', `(${A[k.NUMERICIDENTIFIER]})\\.(${A[k.NUMERICIDENTIFIER]})\\.(${A[k.NUMERICIDENTIFIER]})`);
  Y(
    'MAINVERSIONLOOSE',
    `(${A[k.NUMERICIDENTIFIERLOOSE]})\\.(${A[k.NUMERICIDENTIFIERLOOSE]})\\.(${A[k.NUMERICIDENTIFIERLOOSE]})`,
  );
  Y('PRERELEASEIDENTIFIER', `(?:${A[k.NONNUMERICIDENTIFIER]}|${A[k.NUMERICIDENTIFIER]})`);
  Y('PRERELEASEIDENTIFIERLOOSE', `(?:${A[k.NONNUMERICIDENTIFIER]}|${A[k.NUMERICIDENTIFIERLOOSE]})`);
  Y('PRERELEASE', `(?:-(${A[k.PRERELEASEIDENTIFIER]}(?:\\.${A[k.PRERELEASEIDENTIFIER]})*))`);
  Y('PRERELEASELOOSE', `(?:-?(${A[k.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${A[k.PRERELEASEIDENTIFIERLOOSE]})*))`);
  Y('BUILDIDENTIFIER', `${hh}+`);
  Y('BUILD', `(?:\\+(${A[k.BUILDIDENTIFIER]}(?:\\.${A[k.BUILDIDENTIFIER]})*))`);
  Y('FULLPLAIN', `v?${A[k.MAINVERSION]}${A[k.PRERELEASE]}?${A[k.BUILD]}?`);
  Y('FULL', `^${A[k.FULLPLAIN]}$`);
  Y('LOOSEPLAIN', `[v=\\s]*${A[k.MAINVERSIONLOOSE]}${A[k.PRERELEASELOOSE]}?${A[k.BUILD]}?`);
  Y('LOOSE', `^${A[k.LOOSEPLAIN]}$`);
  Y('GTLT', '((?:<|>)?=?)');
  Y('XRANGEIDENTIFIERLOOSE', `${A[k.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
  Y('XRANGEIDENTIFIER', `${A[k.NUMERICIDENTIFIER]}|x|X|\\*`);
  Y(
    'XRANGEPLAIN',
    `[v=\\s]*(${A[k.XRANGEIDENTIFIER]})(?:\\.(${A[k.XRANGEIDENTIFIER]})(?:\\.(${A[k.XRANGEIDENTIFIER]})(?:${A[k.PRERELEASE]})?${A[k.BUILD]}?)?)?`,
  );
  Y(
    'XRANGEPLAINLOOSE',
    `[v=\\s]*(${A[k.XRANGEIDENTIFIERLOOSE]})(?:\\.(${A[k.XRANGEIDENTIFIERLOOSE]})(?:\\.(${A[k.XRANGEIDENTIFIERLOOSE]})(?:${A[k.PRERELEASELOOSE]})?${A[k.BUILD]}?)?)?`,
  );
  Y('XRANGE', `^${A[k.GTLT]}\\s*${A[k.XRANGEPLAIN]}$`);
  Y('XRANGELOOSE', `^${A[k.GTLT]}\\s*${A[k.XRANGEPLAINLOOSE]}$`);
  Y('COERCEPLAIN', `(^|[^\\d])(\\d{1,${fh}})(?:\\.(\\d{1,${fh}}))?(?:\\.(\\d{1,${fh}}))?`);
  Y('COERCE', `${A[k.COERCEPLAIN]}(?:$|[^\\d])`);
  Y('COERCEFULL', A[k.COERCEPLAIN] + `(?:${A[k.PRERELEASE]})?(?:${A[k.BUILD]})?(?:$|[^\\d])`);
  Y('COERCERTL', A[k.COERCE], !0);
  Y('COERCERTLFULL', A[k.COERCEFULL], !0);
  Y('LONETILDE', '(?:~>?)');
  Y('TILDETRIM', `(\\s*)${A[k.LONETILDE]}\\s+`, !0);
  bn.tildeTrimReplace = '$1~';
  Y('TILDE', `^${A[k.LONETILDE]}${A[k.XRANGEPLAIN]}$`);
  Y('TILDELOOSE', `^${A[k.LONETILDE]}${A[k.XRANGEPLAINLOOSE]}$`);
  Y('LONECARET', '(?:\\^)');
  Y('CARETTRIM', `(\\s*)${A[k.LONECARET]}\\s+`, !0);
  bn.caretTrimReplace = '$1^';
  Y('CARET', `^${A[k.LONECARET]}${A[k.XRANGEPLAIN]}$`);
  Y('CARETLOOSE', `^${A[k.LONECARET]}${A[k.XRANGEPLAINLOOSE]}$`);
  Y('COMPARATORLOOSE', `^${A[k.GTLT]}\\s*(${A[k.LOOSEPLAIN]})$|^$`);
  Y('COMPARATOR', `^${A[k.GTLT]}\\s*(${A[k.FULLPLAIN]})$|^$`);
  Y('COMPARATORTRIM', `(\\s*)${A[k.GTLT]}\\s*(${A[k.LOOSEPLAIN]}|${A[k.XRANGEPLAIN]})`, !0);
  bn.comparatorTrimReplace = '$1$2$3';
  Y('HYPHENRANGE', `^\\s*(${A[k.XRANGEPLAIN]})\\s+-\\s+(${A[k.XRANGEPLAIN]})\\s*$`);
  Y('HYPHENRANGELOOSE', `^\\s*(${A[k.XRANGEPLAINLOOSE]})\\s+-\\s+(${A[k.XRANGEPLAINLOOSE]})\\s*$`);
  Y('STAR', '(<|>)?=?\\s*\\*');
  Y('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$');
  Y('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$');
});
var Oa = O((B0, yv) => {
  'use strict';
  var OT = Object.freeze({ loose: !0 }),
    ET = Object.freeze({}),
    xT = (n) => (n ? (typeof n != 'object' ? OT : n) : ET);
  yv.exports = xT;
});
var bv = O((V0, Cv) => {
  'use strict';
  var _v = /^[0-9]+$/,
    vv = (n, e) => {
      if (typeof n == 'number' && typeof e == 'number') return n === e ? 0 : n < e ? -1 : 1;
      let t = _v.test(n),
        r = _v.test(e);
      return (t && r && ((n = +n), (e = +e)), n === e ? 0 : t && !r ? -1 : r && !t ? 1 : n < e ? -1 : 1);
    },
    qT = (n, e) => vv(e, n);
  Cv.exports = { compareIdentifiers: vv, rcompareIdentifiers: qT };
});
var Ps = O((G0, Sv) => {
  'use strict';
  var Ea = Ds(),
    { MAX_LENGTH: wv, MAX_SAFE_INTEGER: xa } = Rs(),
    { safeRe: qa, t: Ma } = Ta(),
    MT = Oa(),
    { compareIdentifiers: ph } = bv(),
    IT = (n, e) => {
      let t = e.split('.');
      if (t.length > n.length) return !1;
      for (let r = 0; r < t.length; r++) if (ph(n[r], t[r]) !== 0) return !1;
      return !0;
    },
    gh = class n {
      constructor(e, t) {
        if (((t = MT(t)), e instanceof n)) {
          if (e.loose === !!t.loose && e.includePrerelease === !!t.includePrerelease) return e;
          e = e.version;
        } else if (typeof e != 'string')
          throw new TypeError(`Invalid version. Must be a string. Got type "${typeof e}".`);
        if (e.length > wv) throw new TypeError(`version is longer than ${wv} characters`);
        (Ea('SemVer', e, t),
          (this.options = t),
          (this.loose = !!t.loose),
          (this.includePrerelease = !!t.includePrerelease));
        let r = e.trim().match(t.loose ? qa[Ma.LOOSE] : qa[Ma.FULL]);
        if (!r) throw new TypeError(`Invalid Version: ${e}`);
        if (
          ((this.raw = e),
          (this.major = +r[1]),
          (this.minor = +r[2]),
          (this.patch = +r[3]),
          this.major > xa || this.major < 0)
        )
          throw new TypeError('Invalid major version');
        if (this.minor > xa || this.minor < 0) throw new TypeError('Invalid minor version');
        if (this.patch > xa || this.patch < 0) throw new TypeError('Invalid patch version');
        (r[4]
          ? (this.prerelease = r[4].split('.').map((i) => {
              if (/^[0-9]+$/.test(i)) {
                let s = +i;
                if (s >= 0 && s < xa) return s;
              }
              return i;
            }))
          : (this.prerelease = []),
          (this.build = r[5] ? r[5].split('.') : []),
          this.format());
      }
      format() {
        return (
          (this.version = `${this.major}.${this.minor}.${this.patch}`),
          this.prerelease.length && (this.version += `-${this.prerelease.join('.')}`),
          this.version
        );
      }
      toString() {
        return this.version;
      }
      compare(e) {
        if ((Ea('SemVer.compare', this.version, this.options, e), !(e instanceof n))) {
          if (typeof e == 'string' && e === this.version) return 0;
          e = new n(e, this.options);
        }
        return e.version === this.version ? 0 : this.compareMain(e) || this.comparePre(e);
      }
      compareMain(e) {
        return (
          e instanceof n || (e = new n(e, this.options)),
          this.major < e.major
            ? -1
            : this.major > e.major
              ? 1
              : this.minor < e.minor
                ? -1
                : this.minor > e.minor
                  ? 1
                  : this.patch < e.patch
                    ? -1
                    : this.patch > e.patch
                      ? 1
                      : 0
        );
      }
      comparePre(e) {
        if ((e instanceof n || (e = new n(e, this.options)), this.prerelease.length && !e.prerelease.length)) return -1;
        if (!this.prerelease.length && e.prerelease.length) return 1;
        if (!this.prerelease.length && !e.prerelease.length) return 0;
        let t = 0;
        do {
          let r = this.prerelease[t],
            i = e.prerelease[t];
          if ((Ea('prerelease compare', t, r, i), r === void 0 && i === void 0)) return 0;
          if (i === void 0) return 1;
          if (r === void 0) return -1;
          if (r === i) continue;
          return ph(r, i);
        } while (++t);
      }
      compareBuild(e) {
        e instanceof n || (e = new n(e, this.options));
        let t = 0;
        do {
          let r = this.build[t],
            i = e.build[t];
          if ((Ea('build compare', t, r, i), r === void 0 && i === void 0)) return 0;
          if (i === void 0) return 1;
          if (r === void 0) return -1;
          if (r === i) continue;
          return ph(r, i);
        } while (++t);
      }
      inc(e, t, r) {
        if (e.startsWith('pre')) {
          if (!t && r === !1) throw new Error('invalid increment argument: identifier is empty');
          if (t) {
            let i = `-${t}`.match(this.options.loose ? qa[Ma.PRERELEASELOOSE] : qa[Ma.PRERELEASE]);
            if (!i || i[1] !== t) throw new Error(`invalid identifier: ${t}`);
          }
        }
        switch (e) {
          case 'premajor':
            ((this.prerelease.length = 0), (this.patch = 0), (this.minor = 0), this.major++, this.inc('pre', t, r));
            break;
          case 'preminor':
            ((this.prerelease.length = 0), (this.patch = 0), this.minor++, this.inc('pre', t, r));
            break;
          case 'prepatch':
            ((this.prerelease.length = 0), this.inc('patch', t, r), this.inc('pre', t, r));
            break;
          case 'prerelease':
            (this.prerelease.length === 0 && this.inc('patch', t, r), this.inc('pre', t, r));
            break;
          case 'release':
            if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
            this.prerelease.length = 0;
            break;
          case 'major':
            ((this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) && this.major++,
              (this.minor = 0),
              (this.patch = 0),
              (this.prerelease = []));
            break;
          case 'minor':
            ((this.patch !== 0 || this.prerelease.length === 0) && this.minor++,
              (this.patch = 0),
              (this.prerelease = []));
            break;
          case 'patch':
            (this.prerelease.length === 0 && this.patch++, (this.prerelease = []));
            break;
          case 'pre': {
            let i = Number(r) ? 1 : 0;
            if (this.prerelease.length === 0) this.prerelease = [i];
            else {
              let s = this.prerelease.length;
              for (; --s >= 0;) typeof this.prerelease[s] == 'number' && (this.prerelease[s]++, (s = -2));
              if (s === -1) {
                if (t === this.prerelease.join('.') && r === !1)
                  throw new Error('invalid increment argument: identifier already exists');
                this.prerelease.push(i);
              }
            }
            if (t) {
              let s = [t, i];
              if ((r === !1 && (s = [t]), IT(this.prerelease, t))) {
                let o = this.prerelease[t.split('.').length];
                isNaN(o) && (this.prerelease = s);
              } else this.prerelease = s;
            }
            break;
          }
          default:
            throw new Error(`invalid increment argument: ${e}`);
        }
        return ((this.raw = this.format()), this.build.length && (this.raw += `+${this.build.join('.')}`), this);
      }
    };
  Sv.exports = gh;
});
var Pv = O((X0, Rv) => {
  'use strict';
  var Dv = Ps(),
    NT = (n, e, t = !1) => {
      if (n instanceof Dv) return n;
      try {
        return new Dv(n, e);
      } catch (r) {
        if (!t) return null;
        throw r;
      }
    };
  Rv.exports = NT;
});
var Ov = O((J0, Tv) => {
  'use strict';
  var mh = class {
    constructor() {
      ((this.max = 1e3), (this.map = new Map()));
    }
    get(e) {
      let t = this.map.get(e);
      if (t !== void 0) return (this.map.delete(e), this.map.set(e, t), t);
    }
    delete(e) {
      return this.map.delete(e);
    }
    set(e, t) {
      if (!this.delete(e) && t !== void 0) {
        if (this.map.size >= this.max) {
          let i = this.map.keys().next().value;
          this.delete(i);
        }
        this.map.set(e, t);
      }
      return this;
    }
  };
  Tv.exports = mh;
});
var Hr = O((Q0, xv) => {
  'use strict';
  var Ev = Ps(),
    FT = (n, e, t) => new Ev(n, t).compare(new Ev(e, t));
  xv.exports = FT;
});
var Mv = O((Y0, qv) => {
  'use strict';
  var jT = Hr(),
    LT = (n, e, t) => jT(n, e, t) === 0;
  qv.exports = LT;
});
var Nv = O((Z0, Iv) => {
  'use strict';
  var AT = Hr(),
    kT = (n, e, t) => AT(n, e, t) !== 0;
  Iv.exports = kT;
});
var jv = O((ex, Fv) => {
  'use strict';
  var $T = Hr(),
    HT = (n, e, t) => $T(n, e, t) > 0;
  Fv.exports = HT;
});
var Av = O((tx, Lv) => {
  'use strict';
  var UT = Hr(),
    WT = (n, e, t) => UT(n, e, t) >= 0;
  Lv.exports = WT;
});
var $v = O((nx, kv) => {
  'use strict';
  var zT = Hr(),
    KT = (n, e, t) => zT(n, e, t) < 0;
  kv.exports = KT;
});
var Uv = O((rx, Hv) => {
  'use strict';
  var BT = Hr(),
    VT = (n, e, t) => BT(n, e, t) <= 0;
  Hv.exports = VT;
});
var zv = O((ix, Wv) => {
  'use strict';
  var GT = Mv(),
    XT = Nv(),
    JT = jv(),
    QT = Av(),
    YT = $v(),
    ZT = Uv(),
    eO = (n, e, t, r) => {
      switch (e) {
        case '===':
          return (typeof n == 'object' && (n = n.version), typeof t == 'object' && (t = t.version), n === t);
        case '!==':
          return (typeof n == 'object' && (n = n.version), typeof t == 'object' && (t = t.version), n !== t);
        case '':
        case '=':
        case '==':
          return GT(n, t, r);
        case '!=':
          return XT(n, t, r);
        case '>':
          return JT(n, t, r);
        case '>=':
          return QT(n, t, r);
        case '<':
          return YT(n, t, r);
        case '<=':
          return ZT(n, t, r);
        default:
          throw new TypeError(`Invalid operator: ${e}`);
      }
    };
  Wv.exports = eO;
});
var Qv = O((sx, Jv) => {
  'use strict';
  var Ts = Symbol('SemVer ANY'),
    vh = class n {
      static get ANY() {
        return Ts;
      }
      constructor(e, t) {
        if (((t = Kv(t)), e instanceof n)) {
          if (e.loose === !!t.loose) return e;
          e = e.value;
        }
        ((e = e.trim().split(/\s+/).join(' ')),
          _h('comparator', e, t),
          (this.options = t),
          (this.loose = !!t.loose),
          this.parse(e),
          this.semver === Ts ? (this.value = '') : (this.value = this.operator + this.semver.version),
          _h('comp', this));
      }
      parse(e) {
        let t = this.options.loose ? Bv[Vv.COMPARATORLOOSE] : Bv[Vv.COMPARATOR],
          r = e.match(t);
        if (!r) throw new TypeError(`Invalid comparator: ${e}`);
        ((this.operator = r[1] !== void 0 ? r[1] : ''),
          this.operator === '=' && (this.operator = ''),
          r[2] ? (this.semver = new Gv(r[2], this.options.loose)) : (this.semver = Ts));
      }
      toString() {
        return this.value;
      }
      test(e) {
        if ((_h('Comparator.test', e, this.options.loose), this.semver === Ts || e === Ts)) return !0;
        if (typeof e == 'string')
          try {
            e = new Gv(e, this.options);
          } catch {
            return !1;
          }
        return yh(e, this.operator, this.semver, this.options);
      }
      intersects(e, t) {
        if (!(e instanceof n)) throw new TypeError('a Comparator is required');
        return this.operator === ''
          ? this.value === ''
            ? !0
            : new Xv(e.value, t).test(this.value)
          : e.operator === ''
            ? e.value === ''
              ? !0
              : new Xv(this.value, t).test(e.semver)
            : ((t = Kv(t)),
              (t.includePrerelease && (this.value === '<0.0.0-0' || e.value === '<0.0.0-0')) ||
              (!t.includePrerelease && (this.value.startsWith('<0.0.0') || e.value.startsWith('<0.0.0')))
                ? !1
                : !!(
                    (this.operator.startsWith('>') && e.operator.startsWith('>')) ||
                    (this.operator.startsWith('<') && e.operator.startsWith('<')) ||
                    (this.semver.version === e.semver.version &&
                      this.operator.includes('=') &&
                      e.operator.includes('=')) ||
                    (yh(this.semver, '<', e.semver, t) &&
                      this.operator.startsWith('>') &&
                      e.operator.startsWith('<')) ||
                    (yh(this.semver, '>', e.semver, t) && this.operator.startsWith('<') && e.operator.startsWith('>'))
                  ));
      }
    };
  Jv.exports = vh;
  var Kv = Oa(),
    { safeRe: Bv, t: Vv } = Ta(),
    yh = zv(),
    _h = Ds(),
    Gv = Ps(),
    Xv = Ch();
});
var uC = O((ox, cC) => {
  'use strict';
  var { MAX_LENGTH: wh, MAX_SAFE_BUILD_LENGTH: tC, WHITESPACE_CHARACTERS: tO } = Rs(),
    nC = new Uint8Array(65536);
  for (let n of tO) nC[n.charCodeAt(0)] = 1;
  var Sh = (n) => n !== void 0 && nC[n.charCodeAt(0)] === 1,
    Yv = (n) => n === 'v' || n === '=' || Sh(n),
    Os = (n) => n !== void 0 && n >= '0' && n <= '9',
    rC = (n) => n !== void 0 && ((n >= 'a' && n <= 'z') || (n >= 'A' && n <= 'Z')),
    iC = (n) => Os(n) || rC(n) || n === '-',
    Dh = (n) => Os(n) || n === 'x' || n === 'X' || n === '*',
    sC = (n, e, t, r) => {
      if (!Os(n[e])) return e;
      if (e >= r.start && e < r.end) return Math.min(e + t, r.end);
      if (e >= r.previousStart && e < r.previousEnd) return Math.min(e + t, r.previousEnd);
      let i = e + 1;
      for (; Os(n[i]);) i++;
      return ((r.previousStart = r.start), (r.previousEnd = r.end), (r.start = e), (r.end = i), Math.min(e + t, i));
    },
    Rh = (n, e, t, r) => (!t && n[e] === '0' ? e + 1 : sC(n, e, t ? wh : wh + 1, r)),
    bh = (n, e, t, r) => {
      let i = sC(n, e, wh, r);
      if (rC(n[i]) || n[i] === '-') {
        let s = i + 1,
          o = s + tC;
        for (; s < o && iC(n[s]);) s++;
        return s;
      }
      return Rh(n, e, t, r);
    },
    oC = (n, e, t, r) => {
      let i = n[e] === '-';
      if (!t && !i) return e;
      let s = e + (i ? 1 : 0),
        o = bh(n, s, t, r);
      if (o === s) {
        if (!t || !i) return e;
        o = bh(n, e, t, r);
      }
      for (; n[o] === '.';) {
        let a = bh(n, o + 1, t, r);
        if (a === o + 1) break;
        o = a;
      }
      return o;
    },
    Zv = (n, e) => {
      let t = e;
      for (; t - e < tC && iC(n[t]);) t++;
      return t;
    },
    aC = (n, e) => {
      if (n[e] !== '+') return e;
      let t = Zv(n, e + 1);
      if (t === e + 1) return e;
      for (; n[t] === '.';) {
        let r = Zv(n, t + 1);
        if (r === t + 1) break;
        t = r;
      }
      return t;
    },
    nO = (n, e, t) => {
      let r = e;
      for (let s = 0; s < 3; s++) {
        let o = Rh(n, r, !0, t);
        if (o === r) return e;
        if (((r = o), s < 2)) {
          if (n[r] !== '.') return e;
          r++;
        }
      }
      let i = oC(n, r, !0, t);
      return aC(n, i);
    },
    eC = (n, e, t) => (Os(n[e]) ? Rh(n, e, !1, t) : Dh(n[e]) ? e + 1 : e),
    rO = (n, e, t) => {
      let r = eC(n, e, t);
      for (let s = 0; s < 2; s++) {
        if (n[r] !== '.') return r;
        let o = eC(n, r + 1, t);
        if (o === r + 1) return r;
        r = o;
      }
      let i = oC(n, r, !1, t);
      return aC(n, i);
    },
    iO = (n, e, t) => {
      let r = nO(n, e, t);
      return r !== e ? r : rO(n, e, t);
    },
    sO = (n, e) => {
      let t = e;
      return (Sh(n[t]) && t++, (n[t] === '<' || n[t] === '>') && t++, n[t] === '=' && t++, Sh(n[t]) ? t : -1);
    },
    oO = (n) => {
      let e = '',
        t = 0,
        r = 0,
        i = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
      for (; r < n.length;) {
        let s = r;
        if (n[r] === '<' || n[r] === '>') r++;
        else if (!Yv(n[r]) && !Dh(n[r])) {
          r++;
          continue;
        }
        for (; r < n.length && Yv(n[r]);) r++;
        if (!Dh(n[r])) continue;
        let o = sO(n, s);
        (o !== -1 && ((e += n.slice(t, o)), (t = o + 1)), (r = iO(n, r, i)));
      }
      return e + n.slice(t);
    };
  cC.exports = oO;
});
var Ch = O((ax, hC) => {
  'use strict';
  var aO = /\s+/g,
    Ph = class n {
      constructor(e, t) {
        if (((t = uO(t)), e instanceof n))
          return e.loose === !!t.loose && e.includePrerelease === !!t.includePrerelease ? e : new n(e.raw, t);
        if (e instanceof Th) return ((this.raw = e.value), (this.set = [[e]]), (this.formatted = void 0), this);
        if (
          ((this.options = t),
          (this.loose = !!t.loose),
          (this.includePrerelease = !!t.includePrerelease),
          (this.raw = e.trim().replace(aO, ' ')),
          (this.set = this.raw
            .split('||')
            .map((r) => this.parseRange(r.trim()))
            .filter((r) => r.length)),
          !this.set.length)
        )
          throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
        if (this.set.length > 1) {
          let r = this.set[0];
          if (((this.set = this.set.filter((i) => !dC(i[0]))), this.set.length === 0)) this.set = [r];
          else if (this.set.length > 1) {
            for (let i of this.set)
              if (i.length === 1 && _O(i[0])) {
                this.set = [i];
                break;
              }
          }
        }
        this.formatted = void 0;
      }
      get range() {
        if (this.formatted === void 0) {
          this.formatted = '';
          for (let e = 0; e < this.set.length; e++) {
            e > 0 && (this.formatted += '||');
            let t = this.set[e];
            for (let r = 0; r < t.length; r++)
              (r > 0 && (this.formatted += ' '), (this.formatted += t[r].toString().trim()));
          }
        }
        return this.formatted;
      }
      format() {
        return this.range;
      }
      toString() {
        return this.range;
      }
      parseRange(e) {
        e = e.replace(yO, '');
        let r = ((this.options.includePrerelease && gO) | (this.options.loose && mO)) + ':' + e,
          i = lC.get(r);
        if (i) return i;
        let s = this.options.loose,
          o = s ? Pt[pt.HYPHENRANGELOOSE] : Pt[pt.HYPHENRANGE];
        ((e = e.replace(o, EO(this.options.includePrerelease))),
          Oe('hyphen replace', e),
          (e = dO(e)),
          Oe('comparator trim', e),
          (e = e.replace(Pt[pt.TILDETRIM], hO)),
          Oe('tilde trim', e),
          (e = e.replace(Pt[pt.CARETTRIM], pO)),
          Oe('caret trim', e));
        let a = e
          .split(' ')
          .map((h) => vO(h, this.options))
          .join(' ')
          .split(/\s+/)
          .map((h) => OO(h, this.options));
        (s && (a = a.filter((h) => (Oe('loose invalid filter', h, this.options), !!h.match(Pt[pt.COMPARATORLOOSE])))),
          Oe('range list', a));
        let u = new Map(),
          l = a.map((h) => new Th(h, this.options));
        for (let h of l) {
          if (dC(h)) return [h];
          u.set(h.value, h);
        }
        u.size > 1 && u.has('') && u.delete('');
        let f = [...u.values()];
        return (lC.set(r, f), f);
      }
      intersects(e, t) {
        if (!(e instanceof n)) throw new TypeError('a Range is required');
        return this.set.some(
          (r) => fC(r, t) && e.set.some((i) => fC(i, t) && r.every((s) => i.every((o) => s.intersects(o, t)))),
        );
      }
      test(e) {
        if (!e) return !1;
        if (typeof e == 'string')
          try {
            e = new lO(e, this.options);
          } catch {
            return !1;
          }
        for (let t = 0; t < this.set.length; t++) if (xO(this.set[t], e, this.options)) return !0;
        return !1;
      }
    };
  hC.exports = Ph;
  var cO = Ov(),
    lC = new cO(),
    uO = Oa(),
    Th = Qv(),
    Oe = Ds(),
    lO = Ps(),
    dO = uC(),
    { safeRe: Pt, src: fO, t: pt, tildeTrimReplace: hO, caretTrimReplace: pO } = Ta(),
    { FLAG_INCLUDE_PRERELEASE: gO, FLAG_LOOSE: mO } = Rs(),
    yO = new RegExp(fO[pt.BUILD], 'g'),
    dC = (n) => n.value === '<0.0.0-0',
    _O = (n) => n.value === '',
    fC = (n, e) => {
      let t = !0,
        r = n.slice(),
        i = r.pop();
      for (; t && r.length;) ((t = r.every((s) => i.intersects(s, e))), (i = r.pop()));
      return t;
    },
    vO = (n, e) => (
      (n = n.replace(Pt[pt.BUILD], '')),
      Oe('comp', n, e),
      (n = SO(n, e)),
      Oe('caret', n),
      (n = bO(n, e)),
      Oe('tildes', n),
      (n = RO(n, e)),
      Oe('xrange', n),
      (n = TO(n, e)),
      Oe('stars', n),
      n
    ),
    Ve = (n) => !n || n.toLowerCase() === 'x' || n === '*',
    CO = (n, e, t) => (Ve(n) && !Ve(e)) || (Ve(e) && t && !Ve(t)),
    bO = (n, e) =>
      n
        .trim()
        .split(/\s+/)
        .map((t) => wO(t, e))
        .join(' '),
    wO = (n, e) => {
      let t = e.loose ? Pt[pt.TILDELOOSE] : Pt[pt.TILDE],
        r = e.includePrerelease ? '-0' : '';
      return n.replace(t, (i, s, o, a, u) => {
        Oe('tilde', n, i, s, o, a, u);
        let l;
        return (
          Ve(s)
            ? (l = '')
            : Ve(o)
              ? (l = `>=${s}.0.0${r} <${+s + 1}.0.0-0`)
              : Ve(a)
                ? (l = `>=${s}.${o}.0${r} <${s}.${+o + 1}.0-0`)
                : u
                  ? (Oe('replaceTilde pr', u), (l = `>=${s}.${o}.${a}-${u} <${s}.${+o + 1}.0-0`))
                  : (l = `>=${s}.${o}.${a} <${s}.${+o + 1}.0-0`),
          Oe('tilde return', l),
          l
        );
      });
    },
    SO = (n, e) =>
      n
        .trim()
        .split(/\s+/)
        .map((t) => DO(t, e))
        .join(' '),
    DO = (n, e) => {
      Oe('caret', n, e);
      let t = e.loose ? Pt[pt.CARETLOOSE] : Pt[pt.CARET],
        r = e.includePrerelease ? '-0' : '';
      return n.replace(t, (i, s, o, a, u) => {
        Oe('caret', n, i, s, o, a, u);
        let l;
        return (
          Ve(s)
            ? (l = '')
            : Ve(o)
              ? (l = `>=${s}.0.0${r} <${+s + 1}.0.0-0`)
              : Ve(a)
                ? s === '0'
                  ? (l = `>=${s}.${o}.0${r} <${s}.${+o + 1}.0-0`)
                  : (l = `>=${s}.${o}.0${r} <${+s + 1}.0.0-0`)
                : u
                  ? (Oe('replaceCaret pr', u),
                    s === '0'
                      ? o === '0'
                        ? (l = `>=${s}.${o}.${a}-${u} <${s}.${o}.${+a + 1}-0`)
                        : (l = `>=${s}.${o}.${a}-${u} <${s}.${+o + 1}.0-0`)
                      : (l = `>=${s}.${o}.${a}-${u} <${+s + 1}.0.0-0`))
                  : (Oe('no pr'),
                    s === '0'
                      ? o === '0'
                        ? (l = `>=${s}.${o}.${a} <${s}.${o}.${+a + 1}-0`)
                        : (l = `>=${s}.${o}.${a} <${s}.${+o + 1}.0-0`)
                      : (l = `>=${s}.${o}.${a} <${+s + 1}.0.0-0`)),
          Oe('caret return', l),
          l
        );
      });
    },
    RO = (n, e) => (
      Oe('replaceXRanges', n, e),
      n
        .split(/\s+/)
        .map((t) => PO(t, e))
        .join(' ')
    ),
    PO = (n, e) => {
      n = n.trim();
      let t = e.loose ? Pt[pt.XRANGELOOSE] : Pt[pt.XRANGE];
      return n.replace(t, (r, i, s, o, a, u) => {
        if ((Oe('xRange', n, r, i, s, o, a, u), CO(s, o, a))) return n;
        let l = Ve(s),
          f = l || Ve(o),
          h = f || Ve(a),
          p = h;
        return (
          i === '=' && p && (i = ''),
          (u = e.includePrerelease ? '-0' : ''),
          l
            ? i === '>' || i === '<'
              ? (r = '<0.0.0-0')
              : (r = '*')
            : i && p
              ? (f && (o = 0),
                (a = 0),
                i === '>'
                  ? ((i = '>='), f ? ((s = +s + 1), (o = 0), (a = 0)) : ((o = +o + 1), (a = 0)))
                  : i === '<=' && ((i = '<'), f ? (s = +s + 1) : (o = +o + 1)),
                i === '<' && (u = '-0'),
                (r = `${i + s}.${o}.${a}${u}`))
              : f
                ? (r = `>=${s}.0.0${u} <${+s + 1}.0.0-0`)
                : h && (r = `>=${s}.${o}.0${u} <${s}.${+o + 1}.0-0`),
          Oe('xRange return', r),
          r
        );
      });
    },
    TO = (n, e) => (Oe('replaceStars', n, e), n.trim().replace(Pt[pt.STAR], '')),
    OO = (n, e) => (Oe('replaceGTE0', n, e), n.trim().replace(Pt[e.includePrerelease ? pt.GTE0PRE : pt.GTE0], '')),
    EO = (n) => (e, t, r, i, s, o, a, u, l, f, h, p) => (
      Ve(r)
        ? (t = '')
        : Ve(i)
          ? (t = `>=${r}.0.0${n ? '-0' : ''}`)
          : Ve(s)
            ? (t = `>=${r}.${i}.0${n ? '-0' : ''}`)
            : o
              ? (t = `>=${t}`)
              : (t = `>=${t}${n ? '-0' : ''}`),
      Ve(l)
        ? (u = '')
        : Ve(f)
          ? (u = `<${+l + 1}.0.0-0`)
          : Ve(h)
            ? (u = `<${l}.${+f + 1}.0-0`)
            : p
              ? (u = `<=${l}.${f}.${h}-${p}`)
              : n
                ? (u = `<${l}.${f}.${+h + 1}-0`)
                : (u = `<=${u}`),
      `${t} ${u}`.trim()
    ),
    xO = (n, e, t) => {
      for (let r = 0; r < n.length; r++) if (!n[r].test(e)) return !1;
      if (e.prerelease.length && !t.includePrerelease) {
        for (let r = 0; r < n.length; r++)
          if ((Oe(n[r].semver), n[r].semver !== Th.ANY && n[r].semver.prerelease.length > 0)) {
            let i = n[r].semver;
            if (i.major === e.major && i.minor === e.minor && i.patch === e.patch) return !0;
          }
        return !1;
      }
      return !0;
    };
});
var gC = O((cx, pC) => {
  'use strict';
  var qO = Ch(),
    MO = (n, e, t) => {
      try {
        e = new qO(e, t);
      } catch {
        return !1;
      }
      return e.test(n);
    };
  pC.exports = MO;
});
var yC = O((Lt) => {
  'use strict';
  var IO =
      (Lt && Lt.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    Oh =
      (Lt && Lt.__exportStar) ||
      function (n, e) {
        for (var t in n) t !== 'default' && !Object.prototype.hasOwnProperty.call(e, t) && IO(e, n, t);
      };
  Object.defineProperty(Lt, '__esModule', { value: !0 });
  Lt.DiagnosticPullMode = Lt.vsdiag = void 0;
  Oh(V(), Lt);
  Oh(re(), Lt);
  var mC = dd();
  Object.defineProperty(Lt, 'vsdiag', {
    enumerable: !0,
    get: function () {
      return mC.vsdiag;
    },
  });
  Object.defineProperty(Lt, 'DiagnosticPullMode', {
    enumerable: !0,
    get: function () {
      return mC.DiagnosticPullMode;
    },
  });
  Oh(Zf(), Lt);
});
var SC = O((Ze) => {
  'use strict';
  var bC =
      (Ze && Ze.__createBinding) ||
      (Object.create
        ? function (n, e, t, r) {
            r === void 0 && (r = t);
            var i = Object.getOwnPropertyDescriptor(e, t);
            ((!i || ('get' in i ? !e.__esModule : i.writable || i.configurable)) &&
              (i = {
                enumerable: !0,
                get: function () {
                  return e[t];
                },
              }),
              Object.defineProperty(n, r, i));
          }
        : function (n, e, t, r) {
            (r === void 0 && (r = t), (n[r] = e[t]));
          }),
    NO =
      (Ze && Ze.__setModuleDefault) ||
      (Object.create
        ? function (n, e) {
            Object.defineProperty(n, 'default', { enumerable: !0, value: e });
          }
        : function (n, e) {
            n.default = e;
          }),
    xs =
      (Ze && Ze.__importStar) ||
      (function () {
        var n = function (e) {
          return (
            (n =
              Object.getOwnPropertyNames ||
              function (t) {
                var r = [];
                for (var i in t) Object.prototype.hasOwnProperty.call(t, i) && (r[r.length] = i);
                return r;
              }),
            n(e)
          );
        };
        return function (e) {
          if (e && e.__esModule) return e;
          var t = {};
          if (e != null) for (var r = n(e), i = 0; i < r.length; i++) r[i] !== 'default' && bC(t, e, r[i]);
          return (NO(t, e), t);
        };
      })(),
    wC =
      (Ze && Ze.__exportStar) ||
      function (n, e) {
        for (var t in n) t !== 'default' && !Object.prototype.hasOwnProperty.call(e, t) && bC(e, n, t);
      };
  Object.defineProperty(Ze, '__esModule', { value: !0 });
  Ze.SettingMonitor = Ze.LanguageClient = Ze.TransportKind = void 0;
  var Vn = xs(require('child_process')),
    Eh = xs(require('fs')),
    xh = xs(require('path')),
    _C = xs(require('readline')),
    Cr = require('vscode'),
    Ni = xs(zt()),
    vC = Zf(),
    FO = av(),
    je = dh(),
    jO = Pv(),
    LO = gC();
  wC(dh(), Ze);
  wC(yC(), Ze);
  var CC = '^1.91.0',
    Le;
  (function (n) {
    ((n[(n.stdio = 0)] = 'stdio'),
      (n[(n.ipc = 1)] = 'ipc'),
      (n[(n.pipe = 2)] = 'pipe'),
      (n[(n.socket = 3)] = 'socket'));
  })(Le || (Ze.TransportKind = Le = {}));
  var Es;
  (function (n) {
    function e(t) {
      let r = t;
      return r && r.kind === Le.socket && Ni.number(r.port);
    }
    n.isSocket = e;
  })(Es || (Es = {}));
  var qh;
  (function (n) {
    function e(t) {
      return Ni.string(t.command);
    }
    n.is = e;
  })(qh || (qh = {}));
  var Mh;
  (function (n) {
    function e(t) {
      return Ni.string(t.module);
    }
    n.is = e;
  })(Mh || (Mh = {}));
  var Ih;
  (function (n) {
    function e(t) {
      let r = t;
      return r && r.writer !== void 0 && r.reader !== void 0;
    }
    n.is = e;
  })(Ih || (Ih = {}));
  var Nh;
  (function (n) {
    function e(t) {
      let r = t;
      return r && r.process !== void 0 && typeof r.detached == 'boolean';
    }
    n.is = e;
  })(Nh || (Nh = {}));
  var Fh = class extends vC.BaseLanguageClient {
    _serverOptions;
    _stdioOptions;
    _forceDebug;
    _serverProcess;
    _isDetached;
    _isInDebugMode;
    constructor(e, t, r, i, s) {
      let o, a, u, l, f;
      (Ni.string(t)
        ? ((o = e), (a = t), (u = r), (l = i), (f = !!s))
        : ((o = e.toLowerCase()), (a = e), (u = t), (l = r), (f = i)),
        f === void 0 && (f = !1),
        super(o, a, l),
        (this._serverOptions = u),
        (this._stdioOptions = l.stdioOptions ?? {
          stdout: (h, p) => {
            _C.createInterface({ input: h, crlfDelay: 1 / 0, terminal: !1, historySize: 0 }).on('line', (g) =>
              p.info(g),
            );
          },
          stderr: (h, p) => {
            _C.createInterface({ input: h, crlfDelay: 1 / 0, terminal: !1, historySize: 0 }).on('line', (g) =>
              p.error(g),
            );
          },
        }),
        (this._forceDebug = f),
        (this._isInDebugMode = f));
      try {
        this.checkVersion();
      } catch (h) {
        throw (Ni.string(h.message) && this.outputChannel.appendLine(h.message), h);
      }
    }
    checkVersion() {
      let e = jO(Cr.version);
      if (!e) throw new Error(`No valid VS Code version detected. Version string is: ${Cr.version}`);
      if ((e.prerelease && e.prerelease.length > 0 && (e.prerelease = []), !LO(e, CC)))
        throw new Error(`The language client requires VS Code version ${CC} but received version ${Cr.version}`);
    }
    get isInDebugMode() {
      return this._isInDebugMode;
    }
    get serverProcess() {
      return this._serverProcess;
    }
    async restart() {
      (await this.stop(),
        this.isInDebugMode ? (await new Promise((e) => setTimeout(e, 1e3)), await this.start()) : await this.start());
    }
    shutdown(e, t = 2e3) {
      return super.shutdown(e, t).finally(() => {
        if (this._serverProcess) {
          let r = this._serverProcess;
          ((this._serverProcess = void 0),
            (this._isDetached === void 0 || !this._isDetached) && this.checkProcessDied(r),
            (this._isDetached = void 0));
        }
      });
    }
    checkProcessDied(e) {
      !e ||
        e.pid === void 0 ||
        setTimeout(() => {
          try {
            e.pid !== void 0 && (process.kill(e.pid, 0), (0, FO.terminate)(e));
          } catch {}
        }, 2e3);
    }
    handleConnectionClosed() {
      return ((this._serverProcess = void 0), super.handleConnectionClosed());
    }
    fillInitializeParams(e) {
      (super.fillInitializeParams(e), e.processId === null && (e.processId = process.pid));
    }
    async createMessageTransports(e) {
      function t(g, _) {
        if (!g && !_) return;
        let y = Object.create(null);
        return (
          Object.keys(process.env).forEach((S) => (y[S] = process.env[S])),
          _ && ((y.ELECTRON_RUN_AS_NODE = '1'), (y.ELECTRON_NO_ASAR = '1')),
          g && Object.keys(g).forEach((S) => (y[S] = g[S])),
          y
        );
      }
      let r = ['--debug=', '--debug-brk=', '--inspect=', '--inspect-brk='],
        i = ['--debug', '--debug-brk', '--inspect', '--inspect-brk'];
      function s() {
        let g = process.execArgv;
        return g ? g.some((_) => r.some((y) => _.startsWith(y)) || i.some((y) => _ === y)) : !1;
      }
      function o(g) {
        if (g.stdin === null || g.stdout === null || g.stderr === null)
          throw new Error('Process created without stdio streams');
      }
      let a = this._stdioOptions.stdout,
        u = this._stdioOptions.stderr,
        l = this._serverOptions;
      if (Ni.func(l))
        return l().then((g) => {
          if (vC.MessageTransports.is(g)) return ((this._isDetached = !!g.detached), g);
          if (Ih.is(g))
            return (
              (this._isDetached = !!g.detached),
              { reader: new je.StreamMessageReader(g.reader), writer: new je.StreamMessageWriter(g.writer) }
            );
          {
            let _;
            return (
              Nh.is(g) ? ((_ = g.process), (this._isDetached = g.detached)) : ((_ = g), (this._isDetached = !1)),
              u(_.stderr, this.outputChannel),
              { reader: new je.StreamMessageReader(_.stdout), writer: new je.StreamMessageWriter(_.stdin) }
            );
          }
        });
      let f,
        h = l;
      h.run || h.debug
        ? this._forceDebug || s()
          ? ((f = h.debug), (this._isInDebugMode = !0))
          : ((f = h.run), (this._isInDebugMode = !1))
        : (f = l);
      let p = (g) => {
        if (Mh.is(f) && f.module) {
          let _ = f,
            y = _.transport || Le.stdio;
          if (_.runtime) {
            let S = [],
              w = _.options ?? Object.create(null);
            (w.execArgv && w.execArgv.forEach((I) => S.push(I)),
              S.push(_.module),
              _.args && _.args.forEach((I) => S.push(I)));
            let D = Object.create(null);
            ((D.cwd = g), (D.env = t(w.env, !1)));
            let T = this._getRuntimePath(_.runtime, g),
              L;
            if (
              (y === Le.ipc
                ? ((D.stdio = [null, null, null, 'ipc']), S.push('--node-ipc'))
                : y === Le.stdio
                  ? S.push('--stdio')
                  : y === Le.pipe && ((L = (0, je.generateRandomPipeName)()), S.push(`--pipe=${L}`)),
              S.push(`--clientProcessId=${process.pid.toString()}`),
              y === Le.ipc || y === Le.stdio)
            ) {
              let I = Vn.spawn(T, S, D);
              return !I || !I.pid
                ? Ii(I, `Launching server using runtime ${T} failed.`)
                : ((this._serverProcess = I),
                  u(I.stderr, this.outputChannel),
                  y === Le.ipc
                    ? (a(I.stdout, this.outputChannel),
                      Promise.resolve({ reader: new je.IPCMessageReader(I), writer: new je.IPCMessageWriter(I) }))
                    : Promise.resolve({
                        reader: new je.StreamMessageReader(I.stdout),
                        writer: new je.StreamMessageWriter(I.stdin),
                      }));
            } else {
              if (y === Le.pipe)
                return (0, je.createClientPipeTransport)(L).then((I) => {
                  let z = Vn.spawn(T, S, D);
                  return !z || !z.pid
                    ? (I.close(), Ii(z, `Launching server using runtime ${T} failed.`))
                    : ((this._serverProcess = z),
                      u(z.stderr, this.outputChannel),
                      a(z.stdout, this.outputChannel),
                      Mi(z, I));
                });
              if (Es.isSocket(y))
                return (0, je.createClientSocketTransport)(y.port).then((I) => {
                  S.push(`--socket=${I.port()}`);
                  let z = Vn.spawn(T, S, D);
                  return !z || !z.pid
                    ? (I.close(), Ii(z, `Launching server using runtime ${T} failed.`))
                    : ((this._serverProcess = z),
                      u(z.stderr, this.outputChannel),
                      a(z.stdout, this.outputChannel),
                      Mi(z, I));
                });
            }
          } else {
            let S;
            return new Promise((w, D) => {
              let T = (_.args && _.args.slice()) ?? [];
              (y === Le.ipc
                ? T.push('--node-ipc')
                : y === Le.stdio
                  ? T.push('--stdio')
                  : y === Le.pipe && ((S = (0, je.generateRandomPipeName)()), T.push(`--pipe=${S}`)),
                T.push(`--clientProcessId=${process.pid.toString()}`));
              let L = _.options ? { ..._.options } : Object.create(null);
              if (
                ((L.env = t(L.env, !0)),
                (L.execArgv = L.execArgv || []),
                (L.cwd = g),
                (L.silent = !0),
                y === Le.ipc || y === Le.stdio)
              ) {
                let I = Vn.fork(_.module, T || [], L);
                (o(I),
                  (this._serverProcess = I),
                  u(I.stderr, this.outputChannel),
                  y === Le.ipc
                    ? (a(I.stdout, this.outputChannel),
                      w({
                        reader: new je.IPCMessageReader(this._serverProcess),
                        writer: new je.IPCMessageWriter(this._serverProcess),
                      }))
                    : w({ reader: new je.StreamMessageReader(I.stdout), writer: new je.StreamMessageWriter(I.stdin) }));
              } else
                y === Le.pipe
                  ? (0, je.createClientPipeTransport)(S).then((I) => {
                      let z = Vn.fork(_.module, T || [], L);
                      (o(z),
                        (this._serverProcess = z),
                        u(z.stderr, this.outputChannel),
                        a(z.stdout, this.outputChannel),
                        Mi(z, I).then(w, D));
                    }, D)
                  : Es.isSocket(y) &&
                    (0, je.createClientSocketTransport)(y.port).then((I) => {
                      T.push(`--socket=${I.port()}`);
                      let z = Vn.fork(_.module, T || [], L);
                      (o(z),
                        (this._serverProcess = z),
                        u(z.stderr, this.outputChannel),
                        a(z.stdout, this.outputChannel),
                        Mi(z, I).then(w, D));
                    }, D);
            });
          }
        } else if (qh.is(f) && f.command) {
          let _ = f,
            y = f.args !== void 0 ? f.args.slice(0) : [],
            S,
            w = f.transport;
          if (w === Le.stdio) y.push('--stdio');
          else if (w === Le.pipe) ((S = (0, je.generateRandomPipeName)()), y.push(`--pipe=${S}`));
          else if (w === Le.ipc) throw new Error('Transport kind ipc is not support for command executable');
          let D = Object.assign({}, _.options);
          if (((D.cwd = D.cwd || g), w === void 0 || w === Le.stdio)) {
            let T = Vn.spawn(_.command, y, D);
            return !T || !T.pid
              ? Ii(T, `Launching server using command ${_.command} failed.`)
              : (u(T.stderr, this.outputChannel),
                (this._serverProcess = T),
                (this._isDetached = !!D.detached),
                Promise.resolve({
                  reader: new je.StreamMessageReader(T.stdout),
                  writer: new je.StreamMessageWriter(T.stdin),
                }));
          } else {
            if (w === Le.pipe)
              return (0, je.createClientPipeTransport)(S).then((T) => {
                let L = Vn.spawn(_.command, y, D);
                return !L || !L.pid
                  ? (T.close(), Ii(L, `Launching server using command ${_.command} failed.`))
                  : ((this._serverProcess = L),
                    (this._isDetached = !!D.detached),
                    u(L.stderr, this.outputChannel),
                    a(L.stdout, this.outputChannel),
                    Mi(L, T));
              });
            if (Es.isSocket(w))
              return (0, je.createClientSocketTransport)(w.port).then((T) => {
                y.push(`--socket=${T.port()}`);
                let L = Vn.spawn(_.command, y, D);
                return !L || !L.pid
                  ? (T.close(), Ii(L, `Launching server using command ${_.command} failed.`))
                  : ((this._serverProcess = L),
                    (this._isDetached = !!D.detached),
                    u(L.stderr, this.outputChannel),
                    a(L.stdout, this.outputChannel),
                    Mi(L, T));
              });
          }
        }
        return Promise.reject(new Error('Unsupported server configuration ' + JSON.stringify(l, null, 4)));
      };
      try {
        return await p(await this._getServerWorkingDir(f.options));
      } finally {
        this._serverProcess !== void 0 &&
          this._serverProcess.on('exit', (g, _) => {
            (g === 0
              ? this.info('Server process exited successfully', void 0, !1)
              : g !== null && this.error(`Server process exited with code ${g}.`, void 0, !1),
              _ !== null && this.error(`Server process exited with signal ${_}.`, void 0, !1));
          });
      }
    }
    _getRuntimePath(e, t) {
      if (xh.isAbsolute(e)) return e;
      let r = this._mainGetRootPath();
      if (r !== void 0) {
        let i = xh.join(r, e);
        if (Eh.existsSync(i)) return i;
      }
      if (t !== void 0) {
        let i = xh.join(t, e);
        if (Eh.existsSync(i)) return i;
      }
      return e;
    }
    _mainGetRootPath() {
      let e = Cr.workspace.workspaceFolders;
      if (!e || e.length === 0) return;
      let t = e[0];
      if (t.uri.scheme === 'file') return t.uri.fsPath;
    }
    _getServerWorkingDir(e) {
      let t = e && e.cwd;
      return (
        t ||
          (t = this.clientOptions.workspaceFolder
            ? this.clientOptions.workspaceFolder.uri.fsPath
            : this._mainGetRootPath()),
        t
          ? new Promise((r) => {
              Eh.lstat(t, (i, s) => {
                r(!i && s.isDirectory() ? t : void 0);
              });
            })
          : Promise.resolve(void 0)
      );
    }
  };
  Ze.LanguageClient = Fh;
  var jh = class {
    _client;
    _setting;
    _listeners;
    constructor(e, t) {
      ((this._client = e), (this._setting = t), (this._listeners = []));
    }
    start() {
      return (
        Cr.workspace.onDidChangeConfiguration(this.onDidChangeConfiguration, this, this._listeners),
        this.onDidChangeConfiguration(),
        new Cr.Disposable(() => {
          this._client.needsStop() && this._client.stop();
        })
      );
    }
    onDidChangeConfiguration() {
      let e = this._setting.indexOf('.'),
        t = e >= 0 ? this._setting.substr(0, e) : this._setting,
        r = e >= 0 ? this._setting.substr(e + 1) : void 0,
        i = r ? Cr.workspace.getConfiguration(t).get(r, !1) : Cr.workspace.getConfiguration(t);
      i && this._client.needsStart()
        ? this._client.start().catch((s) => this._client.error('Start failed after configuration change', s, 'force'))
        : !i &&
          this._client.needsStop() &&
          this._client.stop().catch((s) => this._client.error('Stop failed after configuration change', s, 'force'));
    }
  };
  Ze.SettingMonitor = jh;
  function Mi(n, e) {
    return new Promise((t, r) => {
      let i = () => {
          (n.removeListener('exit', s), n.removeListener('error', o));
        },
        s = (a, u) => {
          (i(),
            e.close(),
            r(
              new Error(`Server process exited before the connection could be established (code: ${a}, signal: ${u}).`),
            ));
        },
        o = (a) => {
          (i(), e.close(), r(a));
        };
      (n.once('exit', s),
        n.once('error', o),
        e.onConnected().then(
          (a) => {
            (i(), t({ reader: a[0], writer: a[1] }));
          },
          (a) => {
            (i(), r(a));
          },
        ));
    });
  }
  function Ii(n, e) {
    return n === null
      ? Promise.reject(e)
      : new Promise((t, r) => {
          (n.on('error', (i) => {
            r(`${e} ${i}`);
          }),
            setImmediate(() => r(e)));
        });
  }
});
var UO = {};
Aa(UO, { activate: () => kO, deactivate: () => $O });
module.exports = ki(UO);
var TC = Ns(require('node:os')),
  kt = require('vscode'),
  OC = Ns(SC());
var Ia = Ns(require('node:fs')),
  At = Ns(require('node:path')),
  DC = process.platform === 'win32',
  RC = At.default.join('node_modules', 'escr', 'bin', 'escr.js');
function PC({ setting: n, folders: e, isTrusted: t, searchPath: r }) {
  let i = (p) => At.default.isAbsolute(p) && (t || !e.some((g) => AO(g, p))),
    s = r.split(At.default.delimiter).filter(i),
    o = (p) => s.map((g) => At.default.join(g, p)).find((g) => Lh(g) && i(g)),
    a = e.map((p) => At.default.join(p, RC)).find((p) => t && Lh(p)),
    u = n || (a ?? o(DC ? 'escr.cmd' : 'escr')),
    l = u && /\.cmd$/i.test(u) ? At.default.join(At.default.dirname(u), RC) : u;
  if (!l || !At.default.isAbsolute(l) || !Lh(l)) return;
  let f = l.endsWith('.js'),
    h = f ? o(DC ? 'node.exe' : 'node') : l;
  return h ? { command: h, args: f ? [l] : [], searchPath: s.join(At.default.delimiter) } : void 0;
}
function Lh(n) {
  try {
    return Ia.default.statSync(n).isFile();
  } catch {
    return !1;
  }
}
function AO(n, e) {
  let t = (i) => (Ia.default.existsSync(i) ? [i, Ia.default.realpathSync.native(i)] : [i]);
  return t(n)
    .flatMap((i) => t(e).map((s) => At.default.relative(i, s)))
    .some((i) => i.split(At.default.sep)[0] !== '..' && !At.default.isAbsolute(i));
}
var Na,
  Ah = Promise.resolve();
function kO({ subscriptions: n }) {
  let e = kt.window.createOutputChannel('escr', { log: !0 }),
    t = () =>
      (Ah = Ah.then(EC)
        .then(() => HO(e))
        .catch((r) => e.error(String(r))));
  return (
    n.push(
      e,
      kt.commands.registerCommand('escr.restart', t),
      kt.workspace.onDidGrantWorkspaceTrust(t),
      kt.workspace.onDidChangeConfiguration((r) => r.affectsConfiguration('escr') && t()),
    ),
    t()
  );
}
function $O() {
  return Ah.then(EC);
}
async function HO(n) {
  let e = kt.workspace.getConfiguration('escr'),
    t = PC({
      setting: e.get('path', ''),
      folders: kt.workspace.workspaceFolders?.map(({ uri: s }) => s.fsPath) ?? [],
      isTrusted: kt.workspace.isTrusted,
      searchPath: process.env.PATH ?? '',
    });
  if (!t) {
    kt.window.showErrorMessage(
      kt.env.language.startsWith('ja')
        ? 'escr \u307E\u305F\u306F Node.js \u304C\u898B\u3064\u304B\u3089\u306A\u3044\u305F\u3081\u3001\u691C\u67FB\u306F\u884C\u308F\u308C\u307E\u305B\u3093\u3002\u30A4\u30F3\u30B9\u30C8\u30FC\u30EB\u3059\u308B\u304B\u3001escr.path \u306B\u7D76\u5BFE\u30D1\u30B9\u3092\u8A2D\u5B9A\u3057\u3066\u304F\u3060\u3055\u3044\u3002'
        : 'escr or Node.js was not found, so nothing is checked. Install it, or set escr.path to its absolute path.',
    );
    return;
  }
  let r = {
      command: t.command,
      args: [...t.args, 'lsp', ...e.get('arguments', [])],
      options: { cwd: TC.default.homedir(), env: { ...process.env, PATH: t.searchPath } },
    },
    i = [
      { scheme: 'file', language: 'cpp' },
      { scheme: 'file', language: 'c' },
      { scheme: 'file', pattern: '**/{escr.yaml,escr.yml,escr-deviations.yaml}' },
    ];
  ((Na = new OC.LanguageClient('escr', 'escr', r, { documentSelector: i, outputChannel: n })), await Na.start());
}
async function EC() {
  let n = Na;
  ((Na = void 0), n?.isRunning() && (await n.dispose()));
}
0 && (module.exports = { activate, deactivate });
