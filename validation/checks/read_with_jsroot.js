// Prints a result's columns and histograms as JSON, as JSROOT reads them.
import { openFile } from 'jsroot/io';
import { TSelector, treeProcess } from 'jsroot/tree';

const file = await openFile(process.argv[2]);
const tree = await file.readObject('events');
const names = tree.fBranches.arr.map((branch) => branch.fName);
const columns = Object.fromEntries(names.map((name) => [name, []]));
const selector = new TSelector();
names.forEach((name) => selector.addBranch(name));
selector.Process = function () {
  names.forEach((name) => columns[name].push(String(this.tgtobj[name])));
};
await treeProcess(tree, selector);

const histograms = {};
for (const key of file.fKeys.filter((key) => /^T(H|Profile)/.test(key.fClassName))) {
  const histogram = await file.readObject(key.fName);
  histograms[key.fName] = { cells: Array.from(histogram.fArray), label: histogram.fXaxis.fTitle };
}
const provenance = JSON.parse((await file.readObject('provenance')).fString);
console.log(JSON.stringify({ columns, histograms, provenance }));
