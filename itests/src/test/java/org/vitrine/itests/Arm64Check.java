package org.vitrine.itests;

/** Linux on arm64: the Java that {@code ARM64_JAVA_HOME} names, which runs under qemu with Mesa for that processor. */
class Arm64Check extends PlatformCheck {
    @Override
    ProcessBuilder vitrine(Object... arguments) {
        ProcessBuilder command = display.on(Program.vitrine(folder, arguments));
        command.environment().put("JAVA_HOME", System.getenv("ARM64_JAVA_HOME"));
        command.environment().put("VITRINE_CDS", "off");
        // Java's own helper for starting processes is an arm64 program too.
        command.environment().put("VITRINE_OPTS", "-XX:TieredStopAtLevel=1 -Djdk.lang.Process.launchMechanism=FORK");
        return command;
    }

    @Override
    String[] diagnosis() {
        return new String[] {"system +Linux .* aarch64"};
    }
}
