package org.vitrine.shell.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;

/**
 * A piece of a script that succeeds or fails as one.
 *
 * @param line where it starts, counting from 1
 */
record Step(String text, int line) {
    /**
     * Cuts a script at its semicolons and line ends. What {@code &&} or {@code ||} join stays together.
     *
     * @throws SyntaxError naming the line
     */
    static List<Step> of(String script) {
        List<Step> steps = new ArrayList<>();
        List<Parser.Executable> parts = new Parser(script).program().tokens();
        int first = 0;
        int from = 0;
        // Statements and operators alternate. A statement's extent leaves out its redirections, so the operators cut.
        for (int last = 0; last < parts.size(); last += 2) {
            Token operator = last + 1 < parts.size() ? parts.get(last + 1) : null;
            if (operator != null && (Token.eq("&&", operator) || Token.eq("||", operator))) {
                continue;
            }
            int next = operator == null ? script.length() : operator.start() + operator.length();
            int to = operator == null || Token.eq("&", operator) ? next : operator.start();
            steps.add(new Step(
                    script.substring(from, to).stripLeading(), parts.get(first).line()));
            first = last + 2;
            from = next;
        }
        return steps;
    }

    /** Tells whether no quote, bracket or pipe is left open. */
    static boolean isComplete(CharSequence script) {
        try {
            new Parser(script).program();
            return true;
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    boolean isAssignment() {
        return text.matches("(?s)\\S+\\s+=\\s.*");
    }
}
