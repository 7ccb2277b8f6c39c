// Turns JavaScript's values into the text that the core reads, and the core's numbers into bigints.

/**
 * An error with the code that the core gives to bad input.
 * @param {ErrorConstructor} ErrorType
 * @param {string} message
 */
const invalid = (ErrorType, message) => Object.assign(new ErrorType(message), { code: "INVALID" });

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {string}
 */
export function asText(name, value) {
  if (typeof value === "string") {
    return value;
  }
  if (typeof value === "bigint") {
    // Hexadecimal converts in linear time, both ways.
    return value < 0n ? `-0x${(-value).toString(16)}` : `0x${value.toString(16)}`;
  }
  if (typeof value !== "number") {
    throw invalid(TypeError, `${name} must be a bigint, a number or text.`);
  }
  if (!Number.isInteger(value)) {
    throw invalid(RangeError, `${name} is not a whole number.`);
  }
  if (!Number.isSafeInteger(value)) {
    throw invalid(RangeError, `${name} is too large to be exact as a number. Pass it as a bigint or as text.`);
  }
  return String(value);
}

/**
 * @param {unknown} value
 * @returns {value is Iterable<unknown>}
 */
const isList = (value) => typeof value === "object" && value !== null && Symbol.iterator in value;

/**
 * @param {string} name
 * @param {unknown} value A list, or the text of one.
 */
export function asList(name, value) {
  if (!isList(value)) {
    return asText(name, value);
  }
  const items = Array.from(value, (item) => asText(`An item of ${name}`, item));
  // Such an item would be read as none, or as several.
  if (items.some((item) => /^$|[\s,;]/.test(item))) {
    throw invalid(RangeError, `An item of ${name} is empty, or holds a space or a comma.`);
  }
  return items.join();
}

/**
 * The options as one list, with each name followed by its text. The core checks the names.
 * @param {unknown} options
 */
export function asEntries(options = {}) {
  if (typeof options !== "object" || options === null || isList(options)) {
    throw invalid(TypeError, "options must be an object, such as { first: 1 }.");
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.flatMap(([name, value]) => [name, asOption(name, value)]);
}

/**
 * @param {string} name
 * @param {unknown} value
 */
function asOption(name, value) {
  if (name === "counts" || name === "own" || name === "columns") {
    return asList(name, value);
  }
  if (name === "start" || name === "first") {
    return asText(name, value);
  }
  // The core compares `seats` and `direction` as text, and refuses a wrong value or name in its own words.
  return String(value);
}

/** @param {unknown} file */
export function asBytes(file) {
  if (typeof file === "string") {
    return new TextEncoder().encode(file);
  }
  if (!ArrayBuffer.isView(file)) {
    throw invalid(TypeError, "file must be text or a Uint8Array.");
  }
  return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
}

/**
 * Firefox, Safari and Bun cap a bigint near a million bits, and each throws an error of its own past that.
 * @param {string} hexadecimal
 */
export function asBigInt(hexadecimal) {
  try {
    return BigInt(hexadecimal);
  } catch (cause) {
    const message = "The answer is too large for a bigint in this JavaScript engine. survivors() gives a survivor as text.";
    throw Object.assign(new RangeError(message, { cause }), { code: "LIMIT" });
  }
}
