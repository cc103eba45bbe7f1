import assert from "node:assert/strict";
import { test } from "node:test";
import { firstAnswer } from "../../src/document/first-answer.ts";
import { newDoc } from "../../src/document/model.ts";
import { exampleDoc } from "../../src/examples/index.ts";
import { complete, grid, ladder } from "../../src/examples/shapes.ts";

/** By Kirchhoff's theorem: a determinant of the Laplacian. */
function spanningTrees({ nodes, links }) {
  const ids = nodes.map(({ id }) => id);
  const matrix = ids.map(() => ids.map(() => 0));
  for (const link of links) {
    const [a, b] = [ids.indexOf(link.source), ids.indexOf(link.target)];
    matrix[a][a]++;
    matrix[b][b]++;
    matrix[a][b]--;
    matrix[b][a]--;
  }
  let determinant = 1;
  for (let i = 1; i < ids.length; i++) {
    determinant *= matrix[i][i];
    for (let j = i + 1; j < ids.length; j++) {
      const factor = matrix[j][i] / matrix[i][i];
      matrix[j] = matrix[j].map((value, k) => value - factor * matrix[i][k]);
    }
  }
  return Math.round(determinant);
}

test("the examples have the spanning trees that their graphs are known for", () => {
  const known = { bridge: 8, series: 1, parallel: 3, ring: 6, petersen: 2000, dodecahedron: 5_184_000 };
  for (const [id, count] of Object.entries(known)) assert.equal(spanningTrees(exampleDoc(id).network), count, id);
  assert.equal(spanningTrees(grid(3, 3)), 192);
  assert.equal(spanningTrees(ladder(5)), 209);
  assert.equal(spanningTrees(complete(6)), 6 ** 4);
});

test("a network past the table's limit opens on a view that can answer", () => {
  assert.equal(firstAnswer(newDoc(grid(5, 5))).view, "table");
  assert.equal(firstAnswer(newDoc(ladder(13))).view, "pairs");
  const { view, terminals } = firstAnswer(newDoc(grid(20, 20)));
  assert.deepEqual([view, terminals], ["connection", ["0", "399"]]);
});
