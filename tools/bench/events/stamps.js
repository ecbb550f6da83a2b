const MARK = "#".charCodeAt(0);
const ZERO = "0".charCodeAt(0);
const DIGITS = 8;

/**
 * What an event carries, so that a client finds its number without parsing anything else.
 * @param {number} number
 */
export function stamp(number) {
  return `#${String(number).padStart(DIGITS, "0")}`;
}

/**
 * Finds the stamps in a stream, however it is split.
 * @param {(number: number) => void} onStamp
 * @returns {(bytes: Buffer, from: number, to: number) => void}
 */
export function stampReader(onStamp) {
  let missing = 0;
  let number = 0;
  return (bytes, from, to) => {
    for (let at = from; at < to; at++) {
      const digit = bytes[at] - ZERO;
      if (bytes[at] === MARK) {
        missing = DIGITS;
        number = 0;
      } else if (missing > 0 && digit >= 0 && digit <= 9) {
        number = number * 10 + digit;
        if (--missing === 0) {
          onStamp(number);
        }
      } else {
        missing = 0;
      }
    }
  };
}
