// Prints what the AsyncAPI parser makes of a document: its complaints, and each channel's messages.
const { Parser, fromFile } = require("@asyncapi/parser");

fromFile(new Parser(), process.argv[2]).parse().then(({ document, diagnostics }) => {
  const problems = diagnostics.filter((each) => each.severity <= 1);
  const types = (channel) => channel.messages().all().map((each) => each.payload().json().properties.type.const);
  console.log(JSON.stringify({
    problems: problems.map((each) => `${each.path.join(".")}: ${each.message}`),
    channels: Object.fromEntries((document?.channels().all() ?? []).map((each) => [each.id(), types(each)])),
  }));
});
