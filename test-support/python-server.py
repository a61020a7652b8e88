"""Runs the tests' scripts as "python3 -c" would, but pays for each import only once.

A request is one line of words in base64: files for the output and the errors, the script, and its
arguments. The reply is the exit status. Each script runs in a fork, so none can affect the next.
"""
import ast
import base64
import contextlib
import gc
import os
import signal
import sys

PATIENCE_SECONDS = 300


def import_for(script):
    # The script itself will meet any failure again, and report it.
    with contextlib.suppress(Exception):
        imports = [node for node in ast.parse(script).body if isinstance(node, (ast.Import, ast.ImportFrom))]
        exec(compile(ast.Module(imports, []), '<string>', 'exec'), {})
    sys.stdout.flush()
    # Otherwise every fork would search the imported modules for garbage as it ends.
    gc.freeze()


def serve():
    """Returns, in a fork, the script to run."""
    replies = os.fdopen(os.dup(1), 'w')
    os.dup2(2, 1)
    for request in sys.stdin:
        out, err, script, *arguments = (base64.b64decode(word).decode() for word in request.rstrip('\n').split(' '))
        import_for(script)
        child = os.fork()
        if child == 0:
            replies.close()
            for descriptor, name in enumerate((os.devnull, out, err)):
                os.dup2(os.open(name, os.O_RDWR), descriptor)
            signal.alarm(PATIENCE_SECONDS)
            sys.argv = ['-c', *arguments]
            return script
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), file=replies, flush=True)
    sys.exit()


exec(serve(), {'__name__': '__main__'})
