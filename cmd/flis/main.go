// Command flis computes fully leafed induced subtrees. Run `flis help` for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"flis/internal/cli"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C stops the solver and prints what it has. A second one ends the program.
	context.AfterFunc(ctx, stop)
	info, err := os.Stderr.Stat()
	os.Exit(cli.Run(ctx, os.Args[1:], cli.Console{
		In: os.Stdin, Out: os.Stdout, Err: os.Stderr,
		ErrIsTerminal: err == nil && info.Mode()&os.ModeCharDevice != 0,
	}))
}
