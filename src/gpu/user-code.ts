// WGSL that users write: checking it by itself, and renaming it so that it can share a shader with other code.

/** A comment's start, a number, a name, or any other character. */
const TOKEN = /\/\/.*|\/\*|\d[\w.]*|[\p{XID_Start}_]\p{XID_Continue}*|\S/gu;
const DECLARERS = ['fn', 'const', 'struct', 'alias', 'override', 'var'];
/** These would change the shader that the code becomes a part of. */
const REFUSED_ATTRIBUTES = ['group', 'binding', 'vertex', 'fragment', 'compute'];
const REFUSED_WORDS = ['override', 'enable', 'requires', 'diagnostic'];

interface Token {
  text: string;
  start: number;
}

function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  const pattern = new RegExp(TOKEN);
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) {
    if (match[0] === '/*') pattern.lastIndex = endOfComment(code, pattern.lastIndex);
    else if (!match[0].startsWith('//')) tokens.push({ text: match[0], start: match.index });
  }
  return tokens;
}

/** WGSL's block comments nest. */
function endOfComment(code: string, from: number): number {
  let depth = 1;
  for (const { 0: mark, index } of code.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return from + index + 2;
  }
  return code.length;
}

export class UserCode {
  /** The names that the code declares at module scope. */
  readonly declared = new Set<string>();
  private readonly tokens: Token[];
  /** The tokens that name a struct's member where it is declared. */
  private readonly members = new Set<Token>();

  constructor(readonly text: string) {
    const tokens = (this.tokens = tokensOf(text));
    let [depth, declarer] = [0, ''];
    tokens.forEach((token, at) => {
      depth += token.text === '{' ? 1 : token.text === '}' ? -1 : 0;
      if (depth > 0 && declarer === 'struct' && tokens[at + 1]?.text === ':') this.members.add(token);
      if (depth > 0 || !DECLARERS.includes(token.text)) return;
      declarer = token.text;
      let name = at + 1;
      if (tokens[name]?.text === '<') while (name < tokens.length && tokens[name++].text !== '>');
      this.declared.add(tokens[name]?.text);
    });
  }

  mentions(name: string): boolean {
    return this.tokens.some(({ text }) => text === name);
  }

  /** The code without its comments, and with a prefix on its own names and on some that it is given. */
  renamed(prefix: string, given: readonly string[] = []): string {
    const { text, tokens, declared, members } = this;
    const parts = tokens.map((token, at) => {
      const before: Token | undefined = tokens[at - 1];
      const gap = before ? text.slice(before.start + before.text.length, token.start) : '';
      const isName = before?.text !== '.' && before?.text !== '@' && !members.has(token);
      const isOwn = isName && (declared.has(token.text) || given.includes(token.text));
      return (gap.includes('\n') ? '\n' : gap && ' ') + (isOwn ? prefix : '') + token.text;
    });
    return parts.join('');
  }

  /**
   * The first mistake, with its line, or undefined. `surroundings` is WGSL that declares what the code is given, and calls
   * what it must define. `contract` says in words what that is.
   */
  async mistakeOn(device: GPUDevice, surroundings: string, contract: string): Promise<string | undefined> {
    const refused = this.tokens.find(
      ({ text }, at) =>
        REFUSED_WORDS.includes(text) || (this.tokens[at - 1]?.text === '@' && REFUSED_ATTRIBUTES.includes(text)),
    );
    if (refused) return `line ${this.lineOf(refused)}: \`${refused.text}\` is not allowed here`;
    device.pushErrorScope('validation');
    const code = `${surroundings.replaceAll('\n', ' ')}\n${this.text}`;
    const module = device.createShaderModule({ label: "user's code", code });
    const [{ messages }] = await Promise.all([module.getCompilationInfo(), device.popErrorScope()]);
    const error = messages.find(({ type }) => type === 'error');
    if (!error) return undefined;
    return error.lineNum > 1 ? `line ${error.lineNum - 1}: ${error.message}` : `${error.message}. ${contract}`;
  }

  private lineOf({ start }: Token): number {
    return this.text.slice(0, start).split('\n').length;
  }
}
