/**
 * The clang-tidy checks that cover at least a part of each rule, a line a rule. The pairing is model-labelled.
 * `-Wname` stands for `clang-diagnostic-name`.
 */
const table = `\
R1.1.1 clang-analyzer-core.uninitialized.Assign clang-analyzer-core.uninitialized.Branch clang-analyzer-core.uninitialized.UndefReturn clang-analyzer-core.uninitialized.ArraySubscript clang-analyzer-core.uninitialized.NewArraySize clang-analyzer-core.UndefinedBinaryOperatorResult clang-analyzer-core.CallAndMessage clang-analyzer-core.NullDereference -Wuninitialized -Wsometimes-uninitialized -Wconditional-uninitialized cppcoreguidelines-init-variables
R1.2.2 readability-enum-initial-value cert-int09-c
R1.3.1 cppcoreguidelines-pro-bounds-pointer-arithmetic clang-analyzer-security.ArrayBound -Warray-bounds-pointer-arithmetic -Wunsafe-buffer-usage
R1.3.2 clang-analyzer-security.PointerSub
R1.4.1 cppcoreguidelines-pro-type-member-init hicpp-member-init cppcoreguidelines-prefer-member-initializer modernize-use-default-member-init cppcoreguidelines-use-default-member-init clang-analyzer-optin.cplusplus.UninitializedObject -Wreorder-ctor -Wuninitialized
R1.4.2 bugprone-copy-constructor-init cppcoreguidelines-pro-type-member-init hicpp-member-init
R1.4.3 clang-analyzer-core.CallAndMessage clang-analyzer-core.UndefinedBinaryOperatorResult clang-analyzer-core.uninitialized.Assign clang-analyzer-core.uninitialized.Branch clang-analyzer-core.uninitialized.UndefReturn clang-analyzer-cplusplus.NewDelete
R1.4.4 clang-analyzer-optin.cplusplus.VirtualCall clang-analyzer-cplusplus.PureVirtualCall -Wcall-to-pure-virtual-from-ctor-dtor
R1.4.6 -Wexceptions
R1.5.1 clang-analyzer-unix.MismatchedDeallocator -Wmismatched-new-delete bugprone-unique-ptr-array-mismatch bugprone-shared-ptr-array-mismatch
R2.1.1 -Wfloat-equal
R2.1.2 bugprone-float-loop-counter cert-flp30-c clang-analyzer-security.FloatLoopCounter
R2.1.3 bugprone-suspicious-memory-comparison cert-exp42-c cert-flp37-c bugprone-raw-memory-call-on-non-trivial-type cert-oop57-cpp -Wdynamic-class-memaccess
R2.3.2 -Wparentheses -Wbitwise-conditional-parentheses -Wsign-conversion -Wenum-compare-conditional
R2.3.3 bugprone-too-small-loop-variable -Wsign-compare
R2.4.1 bugprone-implicit-widening-of-multiplication-result bugprone-misplaced-widening-cast bugprone-integer-division -Wdouble-promotion
R2.4.2 -Wsign-compare -Wsign-conversion modernize-use-integer-sign-comparison
R2.5.1 bugprone-narrowing-conversions cppcoreguidelines-narrowing-conversions -Wimplicit-int-conversion -Wshorten-64-to-32 -Wsign-conversion -Wfloat-conversion -Wimplicit-float-conversion -Wconstant-conversion -Wliteral-conversion -Winteger-overflow
R2.5.4 clang-analyzer-core.BitwiseShift -Wshift-count-negative -Wshift-count-overflow
R2.6.1 -Wsingle-bit-bitfield-constant-conversion
R2.6.2 hicpp-signed-bitwise
R2.7.1 cppcoreguidelines-pro-type-reinterpret-cast cppcoreguidelines-pro-type-cstyle-cast bugprone-casting-through-void performance-no-int-to-ptr -Wcast-align -Wcast-function-type-mismatch -Wcast-function-type-strict -Wpointer-to-int-cast
R2.7.2 cppcoreguidelines-pro-type-const-cast cppcoreguidelines-pro-type-cstyle-cast -Wcast-qual
R2.7.4 cppcoreguidelines-pro-type-static-cast-downcast cppcoreguidelines-pro-type-cstyle-cast -Wreinterpret-base-class
R2.8.2 modernize-avoid-variadic-functions cert-dcl50-cpp cppcoreguidelines-pro-type-vararg hicpp-vararg
R2.8.3 readability-redundant-declaration
R3.1.2 modernize-loop-convert clang-analyzer-security.ArrayBound
R3.2.1 clang-analyzer-core.DivideZero clang-analyzer-optin.taint.TaintedDiv -Wdivision-by-zero
R3.2.2 clang-analyzer-core.NullDereference clang-analyzer-core.CallAndMessage -Wnull-dereference
R3.3.1 bugprone-unused-return-value cert-err33-c -Wunused-result clang-analyzer-unix.Stream clang-analyzer-security.insecureAPI.UncheckedReturn
R3.4.1 misc-no-recursion -Winfinite-recursion
R3.5.1 hicpp-multiway-paths-covered
R3.5.2 bugprone-switch-missing-default-case hicpp-multiway-paths-covered -Wswitch-default
R3.6.1 -Wunsequenced bugprone-macro-repeated-side-effects
R3.6.3 -Wunevaluated-expression
R3.7.1 cppcoreguidelines-special-member-functions hicpp-special-member-functions -Wdeprecated-copy-with-user-provided-dtor -Wdeprecated-copy-with-user-provided-copy
R3.7.2 cppcoreguidelines-virtual-class-destructor -Wnon-virtual-dtor -Wdelete-non-abstract-non-virtual-dtor -Wdelete-abstract-non-virtual-dtor
R3.7.3 misc-unconventional-assign-operator cppcoreguidelines-c-copy-assignment-signature bugprone-unhandled-self-assignment cert-oop54-cpp
R3.7.4 google-default-arguments
R3.7.5 bugprone-derived-method-shadowing-base-method
R3.7.6 cppcoreguidelines-slicing
R3.7.7 modernize-use-override hicpp-use-override cppcoreguidelines-explicit-virtual-functions -Wsuggest-override -Winconsistent-missing-override -Woverloaded-virtual
R3.8.1 hicpp-exception-baseclass
R3.8.2 modernize-use-noexcept hicpp-use-noexcept -Wdeprecated-dynamic-exception-spec -Wdynamic-exception-spec
R3.8.4 misc-throw-by-value-catch-by-reference cert-err09-cpp cert-err61-cpp
R3.8.5 bugprone-exception-escape -Wexceptions
R3.8.7 misc-throw-by-value-catch-by-reference cert-err09-cpp cert-err61-cpp
R3.8.8 -Wexceptions
R3.8.9 bugprone-exception-escape bugprone-throwing-static-initialization cert-err58-cpp
R3.10.1 cppcoreguidelines-misleading-capture-default-by-value
M1.1.1 misc-unused-parameters -Wunused-variable -Wunused-const-variable -Wunused-parameter -Wunused-exception-parameter -Wunused-function -Wunused-member-function -Wunused-template -Wunused-label -Wunused-local-typedef -Wunused-macros -Wunused-private-field
M1.2.1 readability-isolate-declaration
M1.2.2 cert-dcl16-c readability-uppercase-literal-suffix -Wdouble-promotion -Wimplicit-float-conversion
M1.2.4 google-build-using-namespace -Wheader-hygiene
M1.3.1 -Wswitch-bool
M1.4.1 -Wlogical-op-parentheses
M1.4.2 readability-math-missing-parentheses -Wparentheses -Wbitwise-op-parentheses -Wshift-op-parentheses
M1.5.1 -Wpointer-bool-conversion
M1.5.2 readability-implicit-bool-conversion
M1.6.2 cppcoreguidelines-pro-type-union-access
M1.7.1 bugprone-derived-method-shadowing-base-method -Wshadow -Wshadow-field -Wshadow-field-in-constructor -Wshadow-uncaptured-local
M1.7.3 bugprone-reserved-identifier -Wreserved-identifier -Wreserved-macro-identifier
M1.8.1 bugprone-inc-dec-in-conditions
M1.8.2 cppcoreguidelines-macro-usage bugprone-macro-parentheses
M1.8.4 readability-operators-representation -Wtrigraphs
M1.8.6 google-runtime-operator
M1.8.7 google-explicit-constructor
M1.8.8 google-explicit-constructor
M1.9.1 bugprone-suspicious-semicolon -Wempty-body -Wextra-semi-stmt
M1.10.1 readability-magic-numbers cppcoreguidelines-avoid-magic-numbers
M1.11.1 misc-const-correctness readability-non-const-parameter readability-make-member-function-const
M1.11.2 bugprone-infinite-loop -Wfor-loop-analysis
M1.11.3 misc-const-correctness cppcoreguidelines-avoid-non-const-global-variables
M1.12.1 -Wunknown-directives
M2.1.1 -Wmissing-braces -Wmissing-field-initializers
M2.1.2 readability-braces-around-statements hicpp-braces-around-statements google-readability-braces-around-statements readability-inconsistent-ifelse-braces
M2.2.2 misc-use-internal-linkage misc-use-anonymous-namespace llvm-prefer-static-over-anonymous-namespace -Wmissing-variable-declarations
M2.2.3 misc-use-internal-linkage misc-use-anonymous-namespace llvm-prefer-static-over-anonymous-namespace -Wmissing-prototypes
M2.2.4 modernize-macro-to-enum cppcoreguidelines-macro-to-enum
M2.2.5 misc-non-private-member-variables-in-classes cppcoreguidelines-non-private-member-variables-in-classes
M3.1.2 cppcoreguidelines-avoid-goto hicpp-avoid-goto
M3.1.4 -Wimplicit-fallthrough
M3.2.1 -Wcomma
M3.3.2 -Wfor-loop-analysis
M3.3.3 bugprone-assignment-in-if-condition -Wparentheses
M3.5.1 -Winaccessible-base
M4.1.2 modernize-avoid-c-style-cast google-readability-casting cppcoreguidelines-pro-type-cstyle-cast -Wold-style-cast
M4.2.1 -Wcomment
M4.3.1 readability-identifier-naming
M4.4.3 -Wmissing-prototypes -Wmissing-variable-declarations misc-use-internal-linkage
M4.4.6 llvm-header-guard -Wheader-guard portability-avoid-pragma-once
M4.4.7 google-global-names-in-headers google-build-using-namespace -Wheader-hygiene
M4.5.1 readability-named-parameter hicpp-named-parameter readability-inconsistent-declaration-parameter-name -Warray-parameter
M4.6.1 modernize-use-nullptr hicpp-use-nullptr -Wzero-as-null-pointer-constant -Wnull-conversion -Wnull-arithmetic
M4.7.1 bugprone-macro-parentheses
M4.7.3 -Wundef -Wexpansion-to-defined
M4.8.3 misc-new-delete-overloads cert-dcl54-cpp hicpp-new-delete-operators
M5.1.3 cppcoreguidelines-macro-usage
M5.2.1 cppcoreguidelines-no-malloc hicpp-no-malloc cppcoreguidelines-owning-memory
P1.1.1 -Wvla-cxx-extension -Wzero-length-array -Wgnu-statement-expression -Wgnu-statement-expression-from-macro-expansion -Wgnu-case-range -Wgnu-anonymous-struct -Wgnu-conditional-omitted-operand -Wgnu-label-as-value -Wlanguage-extension-token -Wc99-extensions -Wc99-designator -Wc++11-extensions -Wc++14-extensions -Wc++14-binary-literal -Wc++17-extensions -Wc++20-extensions -Wc++20-designator -Wc++23-extensions
P1.1.2 -Wmultichar -Wfour-char-constants performance-no-int-to-ptr hicpp-signed-bitwise
P1.1.3 hicpp-no-assembler
P1.2.1 -Wdollar-in-identifier-extension -Winvalid-source-encoding -Wcomment
P1.2.2 -Wunknown-escape-sequence -Wpedantic -Wdelimited-escape-sequence-extension
P1.3.1 bugprone-signed-char-misuse cert-str34-c -Wchar-subscripts
P1.4.1 -Wextra-tokens
P1.6.1 -Wdeprecated-declarations -Wdeprecated-register -Wregister -Wdeprecated-increment-bool -Wincrement-bool -Wdeprecated-dynamic-exception-spec -Wdynamic-exception-spec -Wwritable-strings -Wc++11-compat-deprecated-writable-strings -Wdeprecated-volatile -Wdeprecated-this-capture modernize-replace-auto-ptr modernize-use-noexcept modernize-replace-random-shuffle modernize-deprecated-ios-base-aliases modernize-use-uncaught-exceptions modernize-deprecated-headers
P2.1.1 hicpp-no-assembler
P2.1.3 google-runtime-int google-runtime-float
E1.1.1 cppcoreguidelines-macro-usage
E1.1.3 performance-unnecessary-value-param -Wlarge-by-value-copy
E1.1.5 misc-definitions-in-headers misc-anonymous-namespace-in-header cert-dcl59-cpp google-build-namespaces fuchsia-header-anon-namespaces
E1.1.6 cppcoreguidelines-prefer-member-initializer
E1.1.7 readability-redundant-string-cstr
E1.1.9 fuchsia-virtual-inheritance`;

export const DIAGNOSTIC_PREFIX = 'clang-diagnostic-';

export function clangTidyChecks(): Map<string, string[]> {
  const rows = table.split('\n').map((row) => row.split(' '));
  return new Map(
    rows.map(([id = '', ...checks]) => [id, checks.map((check) => check.replace(/^-W/, DIAGNOSTIC_PREFIX))]),
  );
}
