import assert from "node:assert/strict";
import { test } from "node:test";
import { stamp, stampReader } from "./stamps.js";

test("stamps are found wherever the stream is split, and a frame's length byte is none", () => {
  const stream = Buffer.from(`#{"id":12345678,"value":"${stamp(7)}"}#12${stamp(12_345_678)}9`);
  for (let split = 0; split <= stream.length; split++) {
    const found = [];
    const read = stampReader((number) => found.push(number));
    read(stream, 0, split);
    read(stream, split, stream.length);
    assert.deepEqual(found, [7, 12_345_678]);
  }
});
