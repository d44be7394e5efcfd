import { closeSync, createReadStream, fstatSync, openSync, readFileSync } from "node:fs";
import { limits } from "@sse/model";
import { explained, Failure, fileFailure } from "../failure.js";

/** What messages call an input. */
export function nameOf(path: string): string {
  if (path === "") return '""';
  return path === "-" ? "standard input" : path;
}

/** The bytes of a file, or of standard input for `-`. Nothing past the size limit is read. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const name = nameOf(path);
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) throw fileFailure(name, "read", "EISDIR");
    if (stats.isFile()) {
      checkSize(name, stats.size);
      return readFileSync(descriptor);
    }
    if (path !== "-")
      return await collect(name, createReadStream(path, { fd: descriptor, autoClose: false }));
    if (process.stdin.isTTY) {
      throw new Failure(`${name}: it is a terminal; pipe a file in, or give a path in place of "-"`);
    }
    return await collect(name, process.stdin);
  } catch (error) {
    throw explained(error, name, "read");
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

async function collect(name: string, stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(name, size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function checkSize(name: string, size: number): void {
  if (size <= limits.fileSize) return;
  const limit = `${limits.fileSize / 1e6} MB`;
  const remedy = "check that it is the right file, or build a game this large with the library";
  throw new Failure(`${name}: it is larger than the limit of ${limit}; ${remedy}`);
}
