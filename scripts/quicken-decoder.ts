// By path, because the package's `exports` hide its ONNX schema.
import schema from "../node_modules/onnxruntime-web/lib/onnxjs/ort-schema/protobuf/onnx.js";

const { AttributeProto, ModelProto } = schema.onnx;
const { INT, INTS } = AttributeProto.AttributeType;

const TOKENS = "model.decoder.embed_tokens.weight_merged_0";
const TABLE = `${TOKENS}_quantized`;

/**
 * As published, the decoder transposes its table of 32,768 tokens and converts it to floats for
 * every word. This stores the table transposed and multiplies by it in 8 bits, which makes a word
 * three times as fast. No weight changes, and scores move by a few hundredths.
 */
export function quickenDecoder(bytes: Uint8Array): Uint8Array {
  const model = ModelProto.decode(bytes);
  const table = model.graph?.initializer?.find(({ name }) => name === TABLE);
  if (!table?.rawData || !table.dims) throw new Error(`The decoder has no table named ${TABLE}.`);
  const { rawData } = table;
  const [rows = 0, columns = 0] = table.dims.map(Number);
  table.dims = [columns, rows];
  table.rawData = Uint8Array.from(
    rawData,
    (_, at) => rawData[(at % rows) * columns + Math.floor(at / rows)] ?? 0,
  );

  // One branch reads the first token, and the other each later one.
  for (const { g: branch } of model.graph?.node?.[0]?.attribute ?? []) {
    if (branch) branch.node = branch.node?.flatMap(rewrite);
  }
  model.opsetImport.push({ domain: "com.microsoft", version: 1 });
  return ModelProto.encode(model).finish();
}

function rewrite(node: schema.onnx.INodeProto): schema.onnx.INodeProto[] {
  const [input = ""] = node.input ?? [];
  const [output = ""] = node.output ?? [];
  if (output.includes("embed_tokens.weight_transposed")) return [];
  if (output === "logits") {
    const inputs = [input, TABLE, `${TOKENS}_scale`, `${TOKENS}_zero_point`];
    return [{ ...node, domain: "com.microsoft", opType: "DynamicQuantizeMatMul", input: inputs }];
  }
  if (input !== TABLE) return [node];
  const column = `${output}_column`;
  const order = { name: "perm", type: INTS, ints: [1, 2, 0] };
  return [
    { ...node, output: [column], attribute: [{ name: "axis", type: INT, i: 1 }] },
    { opType: "Transpose", input: [column], output: [output], attribute: [order] },
  ];
}
