package formats

import (
	"errors"
	"io"
	"strings"

	"flis/core/graph"
	"flis/internal/formats/plaintext"
)

// streamGraph6 reads graph6 and sparse6 a line at a time.
// If the first line that counts is neither, it returns false, and lines still holds all that was read.
func streamGraph6(lines *plaintext.Lines, emit func(*Graph)) bool {
	for found := 0; ; {
		raw, err := lines.Next()
		if errors.Is(err, io.EOF) {
			return found > 0
		}
		if err != nil && found > 0 {
			err = &Error{Line: lines.Number + 1, Cause: err.Error()}
		}
		check(err)
		line := string(raw)
		if found == 0 && hasColumnsComment(strings.TrimPrefix(line, "\ufeff")) {
			return false
		}
		if code := graph6Code(line); code != "" {
			g, err := parseGraph6(code)
			switch {
			case err == nil:
			case found == 0:
				return false
			case found == 1 && !isGraph6Shaped(code): // a word such as "Graphs" is valid graph6
				check(&Error{lines.Number, err.Error() + "; or else what came before was a title, and no graph", []string{asHeadedEdges}})
			default:
				check(&Error{Line: lines.Number, Cause: err.Error()})
			}
			found, g.Line = found+1, lines.Number
			emit(g)
		}
		if found > 0 {
			lines.Forget()
		}
	}
}

// graph6Code strips a line of all that is not the graph. It returns "" for a comment, or for a remark by nauty's tools.
func graph6Code(line string) string {
	line = strings.Trim(line, " \t\f\"\x1a\ufeff\u00a0")
	for _, header := range []string{">>graph6<<", ">>sparse6<<"} {
		if hasPrefixFold(line, header) {
			line = strings.TrimSpace(line[len(header):])
		}
	}
	if isBlankOrComment(line) || strings.HasPrefix(line, ">A ") || strings.HasPrefix(line, ">Z ") {
		return ""
	}
	return line
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}

func parseGraph6(code string) (*Graph, error) {
	switch {
	case code[0] == ':':
		return parseSparse6(code[1:])
	case code[0] == ';':
		return nil, errors.New("incremental sparse6 cannot be read; convert it with nauty's copyg -s")
	case code[0] == '&' || hasPrefixFold(code, ">>digraph6<<"):
		return nil, errors.New("digraph6 cannot be read; convert it with nauty's underlyingg")
	}
	g, err := graph.ParseGraph6(code)
	if err != nil {
		return nil, err
	}
	return &Graph{Graph: g, Format: asGraph6, FormatTitle: "graph6"}, nil
}

func isGraph6Shaped(code string) bool {
	return !strings.ContainsFunc(strings.TrimLeft(code, ":;&"), func(r rune) bool { return r < '?' || r > '~' })
}

// isGraph6 recognises what streamGraph6 gave up on: graph6 below a title, or with a fault in its first line.
func isGraph6(text string) bool {
	first := firstOf(statements(text), 3)
	if len(first) == 0 {
		return false
	}
	if hasPrefixFold(first[0], ">>") {
		return true
	}
	if code := graph6Code(first[min(1, len(first)-1)]); len(code) > 1 {
		if _, err := parseGraph6(code); err == nil && isGraph6Shaped(graph6Code(first[len(first)-1])) {
			return true
		}
	}
	// Brackets are among graph6's characters, but "[[]]" is a list.
	return strings.Trim(first[0], "[]{}") != "" && every(first, func(line string) bool { return isGraph6Shaped(graph6Code(line)) })
}

func readGraph6(src *source) {
	first := true
	for line := range src.lines() {
		code := graph6Code(line)
		if code == "" {
			continue
		}
		g, err := parseGraph6(code)
		if err != nil && first && strings.Contains(code, " ") && len(firstOf(statements(src.text), 2)) == 2 {
			src.noteTitle()
		} else {
			src.require(err)
			g.Line, g.Notes, src.notes = src.line(), append(src.notes, g.Notes...), nil
			src.emit(g)
		}
		first = false
	}
}
