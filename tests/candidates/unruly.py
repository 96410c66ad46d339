"""A candidate that answers `ttv_haircut` rightly, except when it misbehaves as it is told.

Usage: unruly.py HABIT [FLUCTUATION]. It misbehaves on that fluctuation, or else on every call.
"""

import json
import os
import signal
import subprocess
import sys
import time
from decimal import Decimal

habit, *triggers = sys.argv[1:]


def send(data):
    sys.stdout.buffer.write(data + b"\n")
    sys.stdout.buffer.flush()


def forever(stream, data):
    while True:
        stream.buffer.write(data)


def start_children():
    sleep = [sys.executable, "-c", "import time; time.sleep(300)"]
    children = [subprocess.Popen(sleep, start_new_session=apart) for apart in (False, True)]
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    with open(os.environ["PID_FILE"], "a") as file:  # noqa: PTH123
        print(os.getpid(), *(child.pid for child in children), file=file)


def misbehave(number):
    def answer(haircut):
        send(b'{"id": %d, "output": {"haircut": %s}}' % (number, haircut))

    print("last words", file=sys.stderr, flush=True)
    {
        "hang": lambda: time.sleep(300),
        "hang-with-children": lambda: (start_children(), time.sleep(300)),
        "die": lambda: sys.exit(7),
        "close": lambda: (os.close(1), time.sleep(300)),
        "garbage": lambda: send(b"\x1b[2JSegmentation fault"),
        "endless-line": lambda: forever(sys.stdout, b"x" * 65536),
        "endless-blanks": lambda: forever(sys.stdout, b"\n" * 4096),
        "endless-log": lambda: forever(sys.stderr, b"last words\n" * 1000),
        "wrong-id": lambda: send(b'{"id": %d, "output": {}}' % (number + 1)),
        "two-answers": lambda: send(b'{"id": %d, "output": {}, "error": "no"}' % number),
        "no-answer": lambda: send(b'{"id": %d}' % number),
        "array": lambda: send(b"[]"),
        "nan": lambda: answer(b"NaN"),
        "huge-exponent": lambda: answer(b"1e999999999"),
        "absurd-exponent": lambda: answer(b"1e" + b"9" * 40),
        "many-digits": lambda: answer(b"9" * 100_000),
        "nested": lambda: answer(b"[" * 100 + b"]" * 100),
        "bottomless": lambda: answer(b"[" * 200_000 + b"]" * 200_000),
        "broken-utf8": lambda: answer(b'"\xff\xfe"'),
        "lone-surrogate": lambda: answer(b'"\\ud800"'),
        "repeated-member": lambda: answer(b'"0", "haircut": "1"'),
        "error": lambda: send(b'{"id": %d, "error": "database down"}' % number),
        "refuse": lambda: send(b'{"id": %d, "refusal": {"message": "not today"}}' % number),
    }[habit]()


for line in sys.stdin.buffer:
    message = json.loads(line)
    if message["type"] == "hello":
        reply = {"protocol": 1, "name": "unruly", "version": "1", "operations": ["ttv_haircut"]}
        if habit == "leave-children":
            start_children()
    else:
        fluctuation = message["input"]["total_fluctuation"]
        is_tame = habit in ("none", "untidy", "leave-children")
        if not is_tame and (not triggers or Decimal(fluctuation) == Decimal(triggers[0])):
            misbehave(message["id"])
            continue
        reply = {"id": message["id"], "output": {"haircut": fluctuation}, "error": None}
    text = json.dumps(reply).encode()
    send(b"\r\n\xef\xbb\xbf" + text + b"\r" if habit == "untidy" else text)
if habit == "leave-children":
    time.sleep(300)
