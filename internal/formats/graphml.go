package formats

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strings"
)

func isXML(text string) bool {
	text = strings.TrimSpace(text)
	for _, start := range []string{"<?xml", "<!", "<graph", "<gexf", "<html", "<svg"} {
		if hasPrefixFold(text, start) {
			return true
		}
	}
	return false
}

type graphML struct {
	*source
	decoder *xml.Decoder
	depth   int
	// meanings maps the id of a key to its name, in lower case.
	meanings map[string]string
}

// element is an opening tag.
type element struct {
	name       string
	attributes []xml.Attr
}

func (e element) attribute(name string) string {
	for _, a := range e.attributes {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

func readGraphML(src *source) {
	g := &graphML{source: src, decoder: xml.NewDecoder(strings.NewReader(src.text)), meanings: map[string]string{}}
	g.decoder.Entity = xml.HTMLEntity
	// The text is decoded already, whatever its declaration says.
	g.decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for root := range g.children(nil) {
		if root.name != "graphml" {
			g.failf("this is XML, but its root is %s and not “graphml”", quote(root.name))
		}
		for e := range g.children(nil) {
			switch e.name {
			case "key":
				g.meanings[e.attribute("id")] = strings.ToLower(e.attribute("attr.name"))
			case "graph":
				g.readTopGraph(e)
			}
		}
	}
}

// children yields the elements within the one last opened, and passes over whatever the caller leaves unread.
// It collects the text between them, unless text is nil.
func (g *graphML) children(text *strings.Builder) iter.Seq[element] {
	return func(yield func(element) bool) {
		for level := g.depth; g.depth >= level; {
			switch token := g.token().(type) {
			case nil:
				return
			case xml.StartElement:
				g.depth++
				g.checkDepth(g.depth)
				if g.depth == level+1 && !yield(element{strings.ToLower(token.Name.Local), token.Attr}) {
					return
				}
			case xml.EndElement:
				g.depth--
			case xml.CharData:
				if text != nil && g.depth == level {
					text.Write(token)
				}
			}
		}
	}
}

// token returns nil at the end of a well-formed text.
func (g *graphML) token() xml.Token {
	g.at = int(g.decoder.InputOffset())
	g.checkAttributes()
	token, err := g.decoder.Token()
	var syntax *xml.SyntaxError
	if errors.As(err, &syntax) {
		check(&Error{Line: syntax.Line, Cause: "the XML is faulty: " + syntax.Msg[:min(len(syntax.Msg), 200)]})
	}
	if !errors.Is(err, io.EOF) {
		g.require(err)
	}
	return token
}

// checkAttributes looks ahead, because the decoder gathers all of a tag's attributes before it returns.
func (g *graphML) checkAttributes() {
	const most = 10_000
	rest, isTag := strings.CutPrefix(g.text[g.at:], "<")
	if !isTag {
		return
	}
	if tag, _, _ := strings.Cut(rest, "<"); len(tag) > most && strings.Count(tag, "=") > most {
		g.failf("a tag has more than the limit of %d attributes", most)
	}
}

func (g *graphML) readTopGraph(e element) {
	r := newRoster(g.source)
	nested := g.readGraph(r, e)
	r.checkDeclared()
	// Programs that number their nodes keep the real names as data.
	if every(r.names, func(id string) bool { return isWhole(strings.TrimPrefix(id, "n")) }) {
		r.nameByLabels()
	}
	r.noteCount("merged %s into the whole, where the nodes that held them remain vertices", nested, "nested graph")
	r.finish(asGraphML, "GraphML")
}

// readGraph returns the number of graphs nested within.
func (g *graphML) readGraph(r *roster, graph element) (nested int) {
	byDefault := strings.EqualFold(graph.attribute("edgedefault"), "directed")
	for e := range g.children(nil) {
		switch e.name {
		case "node":
			nested += g.readNode(r, r.declare(e.attribute("id")))
		case "edge":
			directed := byDefault
			if own := e.attribute("directed"); own != "" {
				directed = strings.EqualFold(own, "true") || own == "1"
			}
			r.link(e.attribute("source"), e.attribute("target"), directed)
			for child := range g.children(nil) {
				if child.name == "graph" {
					nested += 1 + g.readGraph(r, child)
				} else if g.meaning(child) == "weight" {
					r.weights++
				}
			}
		case "hyperedge":
			g.failf("a hyperedge has no place in a graph")
		}
	}
	return nested
}

func (g *graphML) meaning(data element) string {
	key := data.attribute("key")
	if name := g.meanings[key]; name != "" {
		return name
	}
	return strings.ToLower(key)
}

func (g *graphML) readNode(r *roster, v int) (nested int) {
	var x, y string
	for e := range g.children(nil) {
		if e.name == "graph" {
			nested += 1 + g.readGraph(r, e)
			continue
		}
		switch text := g.readData(r, v); g.meaning(e) {
		case "x":
			x = text
		case "y":
			y = text
		case "label", "name":
			r.label(v, text)
		}
	}
	r.place(v, x, y)
	return nested
}

// readData returns an element's own text. On the way it takes the place and the label from yEd's elements.
func (g *graphML) readData(r *roster, v int) string {
	var text strings.Builder
	for e := range g.children(&text) {
		switch inner := g.readData(r, v); e.name {
		case "geometry":
			r.place(v, e.attribute("x"), e.attribute("y"))
		case "nodelabel":
			r.label(v, inner)
		}
	}
	return strings.TrimSpace(text.String())
}
