/** Lays basic blocks down one after another and links them, whatever code they stand for. */
import type { Node } from '../../model/node.js';
import type { BasicBlock, Branch } from './graph.js';

export function newBlock(): BasicBlock {
  return { index: -1, steps: [], successors: [], predecessors: [] };
}

export class BlockWriter {
  protected readonly blocks: BasicBlock[] = [];
  /** The blocks of `goto` labels by name, and of `case` labels by node. */
  protected readonly labels = new Map<string | Node, BasicBlock>();
  protected current = newBlock();

  protected begin(block: BasicBlock): void {
    block.index = this.blocks.push(block) - 1;
    this.current = block;
  }

  protected link(from: BasicBlock, to: BasicBlock | undefined, branch?: Branch, isRemote = false): void {
    if (!to) return;
    const edge = { from, to, branch, isRemote };
    from.successors.push(edge);
    to.predecessors.push(edge);
  }

  protected flowInto(block: BasicBlock): void {
    this.link(this.current, block);
    this.begin(block);
  }

  protected jump(to: BasicBlock | undefined, branch?: Branch): void {
    this.link(this.current, to, branch);
    this.begin(newBlock());
  }

  protected label(key: string | Node): BasicBlock {
    let block = this.labels.get(key);
    if (!block) this.labels.set(key, (block = newBlock()));
    return block;
  }
}
