/**
 * How V8, SpiderMonkey and JavaScriptCore word one and the same built-in error. An example that prints
 * another built-in error fails the comparison until that error has a row here.
 */
export const ENGINE_WORDINGS: Record<string, RegExp[]> = {
  "a property of undefined": [
    /Cannot (?:read|set) properties of undefined \((?:reading|setting) '.*?'\)/,
    /can't access property ".*?"(?: of undefined|, .*? is undefined)/,
    /undefined is not an object(?: \(evaluating '.*?'\))?/,
  ],
  "a property of null": [
    /Cannot (?:read|set) properties of null \((?:reading|setting) '.*?'\)/,
    /can't access property ".*?"(?: of null|, .*? is null)/,
    /null is not an object(?: \(evaluating '.*?'\))?/,
  ],
  "a receiver that is no Map": [
    /Method Map\.prototype\.\w+ called on incompatible receiver \S+/,
    /\w+ method called on incompatible \w+/,
    /Map operation called on non-Map object/,
  ],
  "not callable": [/is not a function(?:\. \(In '.*?', '.*?' is .*?\))?/],
  "a read-only property": [
    /Cannot assign to read only property '.*?' of object '.*?'/,
    /"[^"\n]*" is read-only/,
    /Attempted to assign to readonly property\./,
  ],
};
