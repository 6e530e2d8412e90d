// Package cli is the flis command. Its commands, flags, JSON and exit statuses are public: see docs/cli.md.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"flis/internal/suggest"
)

const (
	exitDone     = 0
	exitBadInput = 1
	exitBadUsage = 2
	exitStopped  = 3
)

// Console is where a command reads and writes.
type Console struct {
	In            io.Reader
	Out, Err      io.Writer
	ErrIsTerminal bool

	// inputFormat is the value of --input.
	inputFormat string
	// headingsShown is true if the command prints each input's heading, so that a terminal needs its notes only once.
	headingsShown bool
}

// tell writes to standard error, whose own failure there is nowhere to report.
func (c Console) tell(format string, values ...any) { _, _ = fmt.Fprintf(c.Err, format, values...) }

func (c Console) print(text string) error {
	_, err := io.WriteString(c.Out, text)
	return err
}

func (c Console) printJSON(value any) error {
	encoder := json.NewEncoder(c.Out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func (c Console) printEither(asJSON bool, value any, text string) error {
	if asJSON {
		return c.printJSON(value)
	}
	return c.print(text)
}

type action func(ctx context.Context, console Console, operands []string) error

type command struct {
	name string
	// operands names the arguments after the flags. A last one that ends in "..." may repeat.
	operands string
	about    string
	examples []string
	// define declares the command's flags, and returns what to do once they are read.
	define func(flags *flag.FlagSet) action
}

var commands = []command{solveCommand, listCommand, decideCommand, mergeCommand, latticeCommand, puzzlesCommand, infoCommand, convertCommand, boardsCommand}

// usageError is a fault in the command line itself, and not in the graph.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, values ...any) error { return usageError(fmt.Sprintf(format, values...)) }

// errStopped follows output that is not exact.
var errStopped = errors.New("stopped early")

// Run carries out a command line, and returns its exit status.
func Run(ctx context.Context, args []string, console Console) int {
	if len(args) == 0 {
		console.tell("%s", overview())
		return exitBadUsage
	}
	err := dispatch(ctx, args, console)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errStopped):
		return exitStopped
	}
	console.tell("flis: %v\n", err)
	if errors.As(err, new(usageError)) {
		return exitBadUsage
	}
	return exitBadInput
}

func dispatch(ctx context.Context, args []string, console Console) error {
	if args[0] == "help" || args[0] == "--help" || args[0] == "-h" {
		if len(args) == 1 {
			return console.print(overview())
		}
		args = []string{args[1], "--help"}
	}
	var names []string
	for _, c := range commands {
		if c.name == args[0] {
			return c.run(ctx, args[1:], console)
		}
		names = append(names, c.name)
	}
	if nearest := suggest.Nearest(args[0], names); nearest != "" {
		return usagef("there is no command %q; did you mean %s?", args[0], nearest)
	}
	return usagef("there is no command %q; see flis help", args[0])
}

func (c command) run(ctx context.Context, args []string, console Console) error {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	act := c.define(flags)
	if strings.Contains(c.operands, "GRAPH") {
		defineInput(flags, &console.inputFormat)
	}
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return console.print(c.help(flags))
	} else if err != nil {
		return usagef("%v; see flis help %s", err, c.name)
	}
	want := len(strings.Fields(c.operands))
	if flags.NArg() != want && (flags.NArg() < want || !strings.HasSuffix(c.operands, "...")) {
		return usagef("usage: %s (flags come first)", c.synopsis())
	}
	return act(ctx, console, flags.Args())
}
