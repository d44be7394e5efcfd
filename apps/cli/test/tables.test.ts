import { expect, test } from "vitest";
import { fromRoot, json, output, paperGame, refusal, scratch, spawned } from "./sse.js";

const targets = fromRoot("examples/targets.csv");
const matrix = ",left,right\nup,2 1,4 0\ndown,1 0,3 1\n";

const leaderValue = async (args, options = {}) => (await json(["solve", ...args], options)).value.leader;

// A guard costs the attacker 10 anywhere, so 2 guards hold it to 3/2 at the four best targets. The hangar's coverage is then
// (4 − 3/2)/10 = 1/4, where the defender gets 1/4 − 15/4, and less at the others.
test("a table takes its parameters in every command", async () => {
  const folder = scratch();
  const source = `${targets}:guards=2`;
  await output(["solve", source, "-o", "saved.json"], folder);
  expect(JSON.parse(folder.read("saved.json")).value).toEqual({ leader: "-7/2", follower: "3/2" });
  await output(["verify", source, "saved.json"], folder);
  await output(["convert", source, "-o", "game.json"], folder);
  expect(await leaderValue(["game.json"], folder)).toBe("-7/2");
});

// Two guards hold the attacker to 1, by the coverages 1 − 1/w of targets worth w = 6, 3 and 2. The defender loses least at C.
test("the odds of targets are their coverage and the attack", async () => {
  const header = "target,defender covered,defender uncovered,attacker covered,attacker uncovered";
  const folder = scratch();
  folder.write("posts.csv", `${header}\nA,0,-6,0,6\nB,0,-3,0,3\nC,1,-2,0,2`);
  const rows = await json(["odds", "posts.csv:guards=2"], folder);
  expect(rows.map(({ action, times }) => `${action} ${times}`).join(", ")).toBe(
    "guard A 5/6, guard B 2/3, guard C 1/2, attack A 0, attack B 0, attack C 1",
  );
});

// The follower plays right if down has at least 1/2, which pays the leader 7/2. The columns can hold out for no more than 1.
test("a table is told from its content, under any name and on standard input", async () => {
  const folder = scratch();
  folder.write("a=1.json", matrix);
  expect(await leaderValue(["a=1.json"], folder)).toBe("7/2");
  expect(await leaderValue(["a=1.json", "--leader", "2"], folder)).toBe("1");
  const { stdout } = spawned(["solve", "--json", "--", "-:periods=2:discount=0"], { input: matrix });
  expect(JSON.parse(stdout).value.leader).toBe("7/2");
});

test.skipIf(process.platform === "win32")("a file's own name may look like a setting", async () => {
  const folder = scratch();
  folder.write("m:periods=9", matrix);
  expect(await leaderValue(["m:periods=9"], folder)).toBe("7/2");
  expect(await leaderValue(["m:periods=9:periods=1"], folder)).toBe("7/2");
});

test("a sweep varies a table's parameter, also from standard input", () => {
  const { stdout } = spawned(["sweep", "-", "--vary", "periods=1,2", "--concept", "memory", "--json"], {
    input: "(4, 1)",
  });
  expect(JSON.parse(stdout).map(({ leader }) => leader)).toEqual(["4", "8"]);
});

test.each([
  [[`${targets}:periods=2`], /targets\.csv: .*"periods"; it takes "guards"/],
  [[`${targets}:guards`], /"guards" is not PARAMETER=VALUE/],
  [[`${targets}:guards=1:guards=2`], /given twice/],
  [[`${paperGame}:guards=2`], /not a table/],
  [["gone.csv:guards=2"], /gone\.csv: cannot read: there is no such file/],
  [["m.csv:periods=2", "-o", "m.csv"], /also the input/],
])("sse solve %j is refused", async (args, message) => {
  const folder = scratch();
  folder.write("m.csv", matrix);
  expect(await refusal(["solve", ...args], folder)).toMatch(message);
});

test("a model's name may end in capitals", () => {
  const folder = scratch();
  folder.write("prize.mjs", "export const prize = 3;");
  const model = folder.write(
    "MODEL.MJS",
    `import { prize } from "./prize.mjs";
    export const parameters = { k: 1 };
    export default ({ k }) => ({ initial: 0, key: String, describe: () => ({ payoff: [k * prize, 0] }) });`,
  );
  expect(JSON.parse(spawned(["solve", `${model}:k=2`, "--json"]).stdout).value.leader).toBe("6");
  const swept = spawned(["sweep", model, "--vary", "k=1,3", "--concept", "pure", "--json"]);
  expect(JSON.parse(swept.stdout).map(({ leader }) => leader)).toEqual(["3", "9"]);
});
