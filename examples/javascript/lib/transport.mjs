import { createServer } from "node:http";

const HOST = "127.0.0.1";

/** One message a line. Standard output carries replies and nothing else. */
function serveLines(respond) {
  let unfinished = "";
  const replyTo = (lines) => {
    for (const line of lines) if (line.trim()) process.stdout.write(`${respond(line)}\n`);
  };
  process.stdin.setEncoding("utf8");
  process.stdin.on("data", (chunk) => {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop();
    replyTo(lines);
  });
  process.stdin.on("end", () => replyTo([unfinished]));
}

/** One message a POST. */
function serveHttp(respond, port) {
  const server = createServer((request, response) => {
    if (request.method !== "POST") {
      response.writeHead(405, { Allow: "POST" }).end();
      return;
    }
    let body = "";
    request.setEncoding("utf8");
    request.on("data", (chunk) => (body += chunk));
    request.on("end", () => {
      response.setHeader("Content-Type", "application/json");
      response.end(respond(body));
    });
  });
  server.keepAliveTimeout = 0; // Closing an idle connection could race with the next call.
  server.on("error", (error) => {
    console.error(error.message);
    process.exit(1);
  });
  server.listen(port, HOST, () => {
    console.error(`listening on http://${HOST}:${server.address().port}/`);
  });
}

/** `respond` turns a message's text into its reply's. With no port, standard input is served. */
export function serve(respond, port) {
  if (port === null) serveLines(respond);
  else serveHttp(respond, port);
}
