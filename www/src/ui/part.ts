type Value = string | number | boolean | undefined;

/** An element outside Preact's care, which is touched only where it changes. */
export class Part {
  readonly element: HTMLElement;
  private readonly attributes = new Map<string, Value>();
  private content = "";
  private text?: Text;

  constructor(tag: string, attributes: Record<string, Value> = {}, ...children: Part[]) {
    this.element = document.createElement(tag);
    this.element.append(...children.map(({ element }) => element));
    this.setAll(attributes);
  }

  /** Without a value, the attribute goes. */
  set(name: string, value: Value): this {
    if (value === this.attributes.get(name)) return this;
    this.attributes.set(name, value);
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, String(value));
    return this;
  }

  setAll(attributes: Record<string, Value>): void {
    for (const [name, value] of Object.entries(attributes)) this.set(name, value);
  }

  write(content: string): this {
    if (content !== this.content)
      (this.text ??= this.element.appendChild(new Text())).data = this.content = content;
    return this;
  }
}
