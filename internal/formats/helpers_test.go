package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"flis/core/graph"
)

func readAll(text, format string) (graphs []*Graph, err error) {
	for g, err := range Read(strings.NewReader(text), format) {
		if err != nil {
			return graphs, err
		}
		graphs = append(graphs, g)
	}
	return graphs, nil
}

func readOne(t *testing.T, text, format string) *Graph {
	t.Helper()
	graphs, err := readAll(text, format)
	if err != nil || len(graphs) != 1 {
		t.Fatalf("read %d graphs (%v) from %.300q", len(graphs), err, text)
	}
	return graphs[0]
}

// spell lists a graph's edges and isolated vertices by name, in an order that does not depend on the numbering.
func spell(g *graph.Graph) string {
	var parts []string
	for _, e := range g.Edges() {
		u, v := g.Name(e[0]), g.Name(e[1])
		parts = append(parts, min(u, v)+"~"+max(u, v))
	}
	for v := range g.Order() {
		if len(g.Neighbors(v)) == 0 {
			parts = append(parts, g.Name(v))
		}
	}
	slices.Sort(parts)
	return strings.Join(parts, " ")
}

func notesOf(graphs []*Graph) string {
	var notes []string
	for _, g := range graphs {
		for _, note := range g.Notes {
			notes = append(notes, note.Text)
		}
	}
	return strings.Join(notes, "; ")
}

// sample is a text with what it must give: "title: edges", with " | " between graphs.
// notes has a part of each note in turn, with "; " between them.
type sample struct{ text, format, want, notes string }

func checkSamples(t *testing.T, samples map[string]sample) {
	t.Helper()
	for name, s := range samples {
		graphs, err := readAll(s.text, s.format)
		var got []string
		for _, g := range graphs {
			got = append(got, g.FormatTitle+": "+spell(g.Graph))
		}
		if err != nil || strings.Join(got, " | ") != s.want {
			t.Errorf("%s: got %q (%v), want %q", name, got, err, s.want)
		} else if notes := notesOf(graphs); (notes == "") != (s.notes == "") ||
			!slices.EqualFunc(strings.Split(notes, "; "), strings.Split(s.notes, "; "), strings.Contains) {
			t.Errorf("%s: the notes are %q, want %q", name, notes, s.notes)
		}
	}
}

// refusal is a text with the line, a part of the cause, and the choices that its error must have.
type refusal struct {
	text           string
	line           int
	cause, choices string
}

func checkRefusals(t *testing.T, refusals map[string]refusal) {
	t.Helper()
	for name, r := range refusals {
		graphs, err := readAll(r.text, "")
		var fault *Error
		if !errors.As(err, &fault) {
			t.Errorf("%s: got %s and the error %v", name, describe(graphs), err)
		} else if fault.Line != r.line || !strings.Contains(fault.Cause, r.cause) || strings.Join(fault.Choices, " ") != r.choices {
			t.Errorf("%s: got %v %v, want line %d: %s [%s]", name, fault, fault.Choices, r.line, r.cause, r.choices)
		}
	}
}

func describe(graphs []*Graph) (text string) {
	for _, g := range graphs {
		text += fmt.Sprintf("[%s: %.200s]", g.FormatTitle, spell(g.Graph))
	}
	return text
}
