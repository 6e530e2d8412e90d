package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"flis/core/graph"
	"flis/internal/board"
	"flis/internal/formats"
)

// input is one of the graphs that a GRAPH operand stands for. A board has no Format.
type input struct {
	*formats.Graph
	title string
}

// heading says what was read, and below that what was dropped or assumed.
func (in input) heading() string {
	if in.Format == "" {
		return in.title + ": " + formats.Counts(in.Graph.Graph) + "\n"
	}
	text := in.title + ": " + in.Summary() + "\n"
	for _, note := range in.notes() {
		text += "Note: " + note + ".\n"
	}
	return text
}

func (in input) notes() (notes []string) {
	for _, note := range in.Notes {
		if note.Otherwise != "" {
			note.Text += " (if that is wrong, use --input " + note.Otherwise + ")"
		}
		notes = append(notes, note.Text)
	}
	return notes
}

func defineInput(flags *flag.FlagSet, format *string) {
	list := strings.Join(formats.Names(), ", ")
	flags.Func("input", "the file's `format`, where its content is ambiguous: "+list, func(name string) error {
		if *format = strings.ToLower(name); !slices.Contains(formats.Names(), *format) {
			return usagef("choose from %s", list)
		}
		return nil
	})
}

// eachGraph is eachInput for a command that needs only the graph and its title.
func eachGraph(ctx context.Context, operand string, console Console, use func(title string, g *graph.Graph) error) error {
	return eachInput(ctx, operand, console, func(in input) error { return use(in.title, in.Graph.Graph) })
}

// eachInput calls use for each graph that a GRAPH operand stands for. It reads graph6 as it goes, in flat memory.
// A graph whose use is stopped early does not keep the later ones from their turn.
func eachInput(ctx context.Context, operand string, console Console, use func(input) error) error {
	if operand == "-" {
		return eachInFile(ctx, "standard input", console.In, console, use)
	}
	b, boardFault := board.Parse(operand)
	switch {
	case console.inputFormat != "": // only a file has a format, even one named like a board
		boardFault = nil
	case boardFault == nil && b.Unbounded():
		return fmt.Errorf("%s is an infinite lattice: try flis lattice %[1]s 20, or a finite board such as grid:8x8", b.Spec)
	case boardFault == nil:
		return use(input{&formats.Graph{Graph: b.Graph}, b.Title})
	}
	file, err := os.Open(operand)
	switch {
	case err == nil:
		defer func() { _ = file.Close() }()
		return eachInFile(ctx, operand, file, console, use)
	case boardFault == nil:
	case !errors.Is(boardFault, board.ErrUnknown):
		return boardFault
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(operand, `./\`):
		return fmt.Errorf("no such file, and %w", boardFault)
	}
	return err
}

func eachInFile(ctx context.Context, name string, file io.Reader, console Console, use func(input) error) (outcome error) {
	number, notesShown := 0, console.headingsShown && console.ErrIsTerminal && isTerminal(console.Out)
	for g, err := range formats.Read(file, console.inputFormat) {
		if err != nil {
			return explain(name, err)
		}
		if ctx.Err() != nil {
			return errStopped
		}
		in := input{g, name}
		if number++; g.Line > 0 {
			in.title = fmt.Sprintf("%s, line %d", name, g.Line)
		} else if number > 1 {
			in.title = fmt.Sprintf("%s, graph %d", name, number)
		}
		if notes := in.notes(); len(notes) > 0 && !notesShown {
			console.tell("flis: %s: %s: %s\n", in.title, g.Summary(), strings.Join(notes, "; "))
		}
		if err = use(in); errors.Is(err, errStopped) {
			outcome = err
		} else if err != nil {
			return err
		}
	}
	return outcome
}

func isTerminal(output io.Writer) bool {
	file, ok := output.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// explain adds the file's name to a fault, and the flag that settles an ambiguity.
func explain(name string, err error) error {
	var fault *formats.Error
	switch {
	case errors.Is(err, formats.ErrNoGraph):
		return fmt.Errorf("%s holds no graph", name)
	case !errors.As(err, &fault):
		return fmt.Errorf("%s: %w", name, err)
	case len(fault.Choices) > 0:
		return fmt.Errorf("%s, %w\nTo name the format, use --input %s", name, err, strings.Join(fault.Choices, " or --input "))
	}
	return fmt.Errorf("%s, %w", name, err)
}

// asUTF8 drops a byte-order mark, and decodes the UTF-16 that one announces, as PowerShell writes it.
func asUTF8(input io.Reader) io.Reader {
	return transform.NewReader(input, unicode.BOMOverride(transform.Nop))
}

func names(g *graph.Graph, vertices []int) []string {
	list := make([]string, len(vertices))
	for i, v := range vertices {
		list[i] = g.Name(v)
	}
	return list
}
