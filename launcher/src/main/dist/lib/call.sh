# Hands a command line to a resident Vitrine or a listening window, with no JVM. bin/vitrine reads this in, with $home
# set and $run naming the folder of their pipes. The other side, and what passes, is in org.vitrine.cli.calls.

# Takes a free line of the switchboard $1 and leaves its folder in $line.
take_line() {
    set -C
    for line in "$1"/line-*; do
        if [ -p "$line/ask" ] && { true >"$line/taken"; } 2>/dev/null; then
            set +C
            return 0
        fi
    done
    set +C
    return 1
}

# Acts on the answers. It returns only if they end with no exit status, and then $printed lines have been printed.
follow_answers() {
    while IFS= read -r answer <&9; do
        rest=${answer#* }
        case $answer in
            out\ *) printf '%b' "${rest#* }" 2>/dev/null && printed=${rest%% *} || return ;;
            err\ *) printf '%b' "${rest#* }" >&2 ;;
            file\ *) cat "$line/output" 2>/dev/null 8>&- && printed=$rest && printf . >&8 2>/dev/null || return ;;
            input)
                # A shell runs no trap while it waits for a command.
                trap - HUP TERM
                cat >"$line/input" 8>&- || exit 1
                # Should the other side die, the command can read it again.
                exec <"$line/input"
                printf . >&8 2>/dev/null
                ;;
            exit\ *) exit "$rest" ;;
        esac
    done
}

# Ends with the status $1, once the other side has stopped working for this call. The line is held until then, or
# the other side could open it for the next caller before its end was seen here.
hang_up() {
    trap - HUP INT TERM
    printf ! >&8 2>/dev/null
    cat <&9 >/dev/null 8>&-
    exit "$1"
}

# Calls the switchboard $1 with the words that follow.
call() {
    take_line "$1" || return
    shift
    # Each pipe is first opened both ways, which never waits. If nobody is at the other end, writing then fails and
    # reading ends at once.
    command exec 7<>"$line/ask" 8>"$line/ask" 7<>"$line/answer" 9<"$line/answer" 7>&- || return
    trap '' PIPE
    terminal=
    [ ! -t 2 ] || terminal=yes
    if { umask && printf '%s\0' '' "$home" "$PWD" "$terminal" $# "$@" && env -0 && printf '\0'; } >&8 2>/dev/null; then
        trap 'hang_up 129' HUP
        trap 'hang_up 130' INT
        trap 'hang_up 143' TERM
        follow_answers
    fi
    trap - HUP INT TERM PIPE
    exec 8>&- 9<&-
}

boards=$run/resident
for word; do
    case $word in
        --send | --send=*) boards=$run/window- ;;
        # These may be the very descriptors that a call takes.
        */dev/fd/* | */proc/self/*) return ;;
    esac
done
cd -P . 2>/dev/null || return
for board in "$boards"*/; do
    [ ! -d "$board" ] || call "${board%/}" "$@"
done
