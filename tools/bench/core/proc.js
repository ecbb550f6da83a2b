// Field numbers and units are those of proc(5).
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const TICKS_PER_SECOND = Number(execFileSync("getconf", ["CLK_TCK"], { encoding: "utf8" }));

/**
 * User and system time of all threads, compilers and collectors included, and of all worker processes.
 * @param {number} pid
 */
export function cpuSeconds(pid) {
  return sumOverFamily(pid, (member) => {
    const stat = readFileSync(`/proc/${member}/stat`, "utf8");
    // Field 2 is a name that may hold spaces; utime and stime are fields 14 and 15.
    const fromThird = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return (Number(fromThird[14 - 3]) + Number(fromThird[15 - 3])) / TICKS_PER_SECOND;
  });
}

/** @param {number} pid */
export function residentBytes(pid) {
  return sumOverFamily(pid, (member) => status(member, "VmRSS") * 1024);
}

/** @param {number} pid */
export function peakResidentBytes(pid) {
  return sumOverFamily(pid, (member) => status(member, "VmHWM") * 1024);
}

/** @param {number} pid */
export function threadCount(pid) {
  return status(pid, "Threads");
}

/** The machine's time so far, in ticks: all of it, and what a hypervisor gave to others. */
export function machineTicks() {
  const ticks = readFileSync("/proc/stat", "utf8").split(/\s+/).slice(1, 9).map(Number);
  return { all: ticks.reduce((sum, each) => sum + each), stolen: ticks[7] };
}

/**
 * @param {number} pid
 * @param {string} field
 */
function status(pid, field) {
  return Number(new RegExp(`^${field}:\\s+(\\d+)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]);
}

/**
 * @param {number} pid
 * @param {(member: number) => number} read
 */
function sumOverFamily(pid, read) {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  return children.map(Number).reduce((sum, child) => sum + read(child), read(pid));
}
