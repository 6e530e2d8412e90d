// Package formats reads graphs from the files that people have, and recognises each format by content.
// It would rather refuse than misread: see docs/formats.md for the rules. Package export writes graphs.
package formats

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"flis/internal/formats/plaintext"
)

// MaxDepth is how deeply brackets, subgraphs and XML elements may nest.
const MaxDepth = 100

// The names by which a user chooses a format. They are public.
const (
	asGraph6       = "graph6"
	asEdges        = "edges"
	asHeadedEdges  = "edges-with-header"
	asAdjacency    = "adjacency"
	asMatrix       = "matrix"
	asMETIS        = "metis"
	asDIMACS       = "dimacs"
	asMatrixMarket = "mtx"
	asDOT          = "dot"
	asGML          = "gml"
	asGraphML      = "graphml"
	asJSON         = "json"
	asPolyomino    = "polyomino"
)

type format struct {
	name string
	// recognize is nil for a format that only shows in the course of reading rows.
	recognize func(text string) bool
	read      func(*source)
}

// all is in the order of recognition. A text that none recognises is read as rows.
var all = []format{
	{asGraphML, isXML, readGraphML},
	{asDOT, isDOT, readDOT},
	{asGML, isGML, readGML},
	{asMatrixMarket, isMatrixMarket, readMatrixMarket},
	{asDIMACS, isDIMACS, readDIMACS},
	{asPolyomino, isPolyomino, readPolyomino},
	{asGraph6, isGraph6, readGraph6},
	{asJSON, isLiteral, readLiteral},
	{asEdges, nil, readRows},
	{asHeadedEdges, nil, readRows},
	{asAdjacency, nil, readRows},
	{asMatrix, nil, readRows},
	{asMETIS, nil, readMETIS},
}

// Names lists the formats that Read can be told to read.
func Names() []string {
	var names []string
	for _, f := range all {
		names = append(names, f.name)
	}
	slices.Sort(names)
	return names
}

// ErrNoGraph is the error for an input that is empty, or holds only comments.
var ErrNoGraph = errors.New("it holds no graph")

// Read yields the graphs of the input in turn, and ends after the first error.
// The format is one of Names, or "" to recognise it. A fault at a known line is an *Error.
//
// graph6 and sparse6 are read a line at a time, so their number has no limit.
// Any other input is read whole before its first graph.
func Read(input io.Reader, format string) iter.Seq2[*Graph, error] {
	return func(yield func(*Graph, error) bool) {
		found := false
		err := try(func() {
			read(input, format, func(g *Graph) {
				if found = true; !yield(g, nil) {
					panic(bailout{})
				}
			})
			if !found {
				check(ErrNoGraph)
			}
		})
		if err != nil {
			yield(nil, err)
		}
	}
}

func read(input io.Reader, named string, emit func(*Graph)) {
	if named != "" && !slices.Contains(Names(), named) {
		check(fmt.Errorf("there is no format %q", named))
	}
	lines := plaintext.NewLines(input)
	if (named == "" || named == asGraph6) && streamGraph6(lines, emit) {
		return
	}
	raw, err := lines.All()
	check(err)
	text, guessed, err := plaintext.Decode(raw)
	check(err)
	src := &source{text: text, named: named, emit: emit}
	if guessed {
		src.notes = []Note{{Text: "read the letters that are not UTF-8 as Windows-1252"}}
	}
	if strings.TrimSpace(text) != "" {
		readerFor(src)(src)
	}
}

func readerFor(src *source) func(*source) {
	if src.named == "" && hasColumnsComment(src.text) {
		return readRows
	}
	for _, f := range all {
		if f.name == src.named || src.named == "" && f.recognize != nil && f.recognize(src.text) {
			return f.read
		}
	}
	return readRows
}
