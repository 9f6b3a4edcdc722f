import fc from "fast-check";

const oneOf = (list: string, separator = /\s+/) => fc.constantFrom(...list.split(separator));
const joined = (piece, separator: string, maxLength: number) =>
  fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(separator));

const amount = oneOf("0 1 3 -5 .5 64 1e9 -1e9 1e999 0.0001 x");
const length = fc.tuple(amount, oneOf("px pt em % in rem ")).map((pair) => pair.join(""));
const keyword = oneOf(`red #12 #123 transparent currentcolor none auto solid double center right justify rtl bold pre
  pre-line block inline always avoid underline middle super capitalize lower-roman '<&%1' var(--a) inherit constructor`);
const colorFunction = fc
  .tuple(
    oneOf("rgb(|hsl(|lab(|oklch(|color(srgb |color(display-p3 |color-mix(in srgb, red ", /\|/),
    joined(fc.oneof(amount, length, oneOf(", / blue")), " ", 5),
  )
  .map(([start, inside]) => `${start}${inside})`);
const property = oneOf(`color background font font-size font-family font-weight margin margin-left padding padding-top
  width height border border-left border-width border-color text-align text-indent text-decoration text-transform
  line-height letter-spacing vertical-align white-space direction list-style float page-break-before page-break-after --a`);
const declaration = fc
  .tuple(property, fc.oneof(length, keyword, colorFunction, joined(fc.oneof(length, keyword), " ", 4)))
  .map((pair) => pair.join(":"));

/** Near misses of CSS, which reach further into a parser than random characters do. */
export const cssNoise = fc.oneof(
  colorFunction,
  joined(
    fc.oneof(
      declaration,
      oneOf("{ } ; : ( ) [ ] , ' \" \\ /* */ @media p td * > + :not( :nth-child( !important"),
      fc.string(),
    ),
    "",
    20,
  ),
);

const element =
  oneOf(`p p div span b i u a a h1 h3 blockquote pre code ul ol li li table table tr tr td td td th thead tbody
  tfoot caption col colgroup br hr input dl dd sub font center o:p made-up body`);
const attribute = fc.oneof(
  joined(declaration, ";", 4).map((css) => `style="${css}"`),
  fc
    .tuple(oneOf("colspan rowspan width height start value size border span cellpadding"), amount)
    .map(([name, value]) => `${name}="${value}"`),
  oneOf(
    "id=a id=A id=1-é name=b href=#a href=https://example.com/ href=x: dir=rtl dir=auto align=center type=checkbox type=i reversed bgcolor=f00 lang=he",
  ),
);
const tag = fc.oneof(
  {
    weight: 2,
    arbitrary: fc.tuple(element, joined(attribute, " ", 3)).map(([name, attributes]) => `<${name} ${attributes} >`),
  },
  element.map((name) => `</${name}>`),
);
const noise = oneOf(
  " |\n|&nbsp;|&amp;|א|😀|\u0000|<!-- SECRET -->|<script>SECRET</script>|<style>.SECRET{}</style>",
  /\|/,
);

/** Tags in any order, with numbered words between them: [0], [1] and so on. */
export const tagSoup = fc
  .array(fc.oneof({ weight: 5, arbitrary: tag }, { weight: 2, arbitrary: fc.constant(null) }, noise), {
    maxLength: 60,
    size: "max",
  })
  .map((pieces) => {
    const words: string[] = [];
    const html = pieces.map((piece) => piece ?? words[words.push(`[${words.length}]`) - 1]).join("");
    return { html, words };
  });
