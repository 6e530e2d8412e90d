package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"flis/core/graph"
	"flis/internal/board"
	"flis/internal/limits"
)

// eachGraph calls use for each graph that a GRAPH operand stands for. It reads a file as it goes, in flat memory.
// A graph whose use is stopped early does not keep the later ones from their turn.
func eachGraph(ctx context.Context, operand string, console Console, use func(title string, g *graph.Graph) error) error {
	if operand == "-" {
		return eachGraph6(ctx, "standard input", console.In, use)
	}
	b, boardFault := board.Parse(operand)
	switch {
	case boardFault == nil && b.Unbounded():
		return fmt.Errorf("%s is an infinite lattice: try flis lattice %[1]s 20, or a finite board such as grid:8x8", b.Spec)
	case boardFault == nil:
		return use(b.Title, b.Graph)
	}
	file, err := os.Open(operand)
	switch {
	case err == nil:
		defer func() { _ = file.Close() }()
		return eachGraph6(ctx, operand, file, use)
	case !errors.Is(boardFault, board.ErrUnknown):
		return boardFault
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(operand, `./\`):
		return fmt.Errorf("no such file, and %w", boardFault)
	}
	return err
}

// asUTF8 drops a byte-order mark, and decodes the UTF-16 that one announces, as PowerShell writes it.
func asUTF8(input io.Reader) io.Reader {
	return transform.NewReader(input, unicode.BOMOverride(transform.Nop))
}

func eachGraph6(ctx context.Context, source string, input io.Reader, use func(title string, g *graph.Graph) error) error {
	lines := bufio.NewScanner(asUTF8(input))
	lines.Buffer(nil, limits.Bytes)
	outcome := fmt.Errorf("%s holds no graph", source)
	for number := 1; lines.Scan(); number++ {
		if line := strings.TrimSpace(lines.Text()); line == "" || line == ">>graph6<<" {
			continue
		}
		if ctx.Err() != nil {
			return errStopped
		}
		place := fmt.Sprintf("%s, line %d", source, number)
		g, err := graph.ParseGraph6(lines.Text())
		if err != nil {
			return fmt.Errorf("%s: %w", place, err)
		}
		if err = use(place, g); err != nil && !errors.Is(err, errStopped) {
			return err
		}
		if !errors.Is(outcome, errStopped) {
			outcome = err
		}
	}
	if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		return fmt.Errorf("%s has a line longer than the limit of 32 MB", source)
	} else if err != nil {
		return err
	}
	return outcome
}

func names(g *graph.Graph, vertices []int) []string {
	list := make([]string, len(vertices))
	for i, v := range vertices {
		list[i] = g.Name(v)
	}
	return list
}
