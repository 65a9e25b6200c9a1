/** First in, first out. An array's `shift` copies the whole of a long array. */
export class Queue<Item> {
  #incoming: Item[] = [];
  /** In reverse, so that the oldest is popped. */
  #outgoing: Item[] = [];

  get length(): number {
    return this.#incoming.length + this.#outgoing.length;
  }

  push(item: Item): void {
    this.#incoming.push(item);
  }

  unshift(item: Item): void {
    this.#outgoing.push(item);
  }

  shift(): Item | undefined {
    if (this.#outgoing.length === 0) {
      [this.#outgoing, this.#incoming] = [this.#incoming.reverse(), this.#outgoing];
    }
    return this.#outgoing.pop();
  }
}
