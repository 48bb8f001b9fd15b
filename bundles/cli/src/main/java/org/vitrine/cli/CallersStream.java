package org.vitrine.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.Function;
import org.vitrine.operations.Caller;

/** Leads what plugins print to the caller that they print it for. */
final class CallersStream extends OutputStream {
    private final Function<Caller, PrintStream> stream;
    private final PrintStream own;

    private CallersStream(Function<Caller, PrintStream> stream, PrintStream own) {
        this.stream = stream;
        this.own = own;
    }

    /** Returns a stand-in for one of the process's standard streams. */
    static PrintStream of(Function<Caller, PrintStream> stream, PrintStream own) {
        return new PrintStream(new CallersStream(stream, own), true, Charset.defaultCharset());
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Caller caller = Caller.current();
        (caller.isThisProcess() ? own : stream.apply(caller)).write(bytes, offset, length);
    }
}
