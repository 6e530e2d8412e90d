package graph_test

import (
	"reflect"
	"strings"
	"testing"

	"flis/core/graph"
	"flis/internal/testkit"
)

func TestNewMergesRepeatsAndRefusesBadEdges(t *testing.T) {
	g, err := graph.New(4, [][2]int{{1, 0}, {0, 1}, {2, 1}})
	if err != nil || !reflect.DeepEqual(g.Edges(), [][2]int{{0, 1}, {1, 2}}) || g.EdgeCount() != 2 {
		t.Fatalf("got %v, %v", g, err)
	}
	if got := g.Components(); !reflect.DeepEqual(got, [][]int{{0, 1, 2}, {3}}) || !g.IsForest() {
		t.Errorf("components %v, forest %v", got, g.IsForest())
	}
	for _, edge := range [][2]int{{1, 1}, {0, 4}, {-1, 0}} {
		if _, err := graph.New(4, [][2]int{edge}); err == nil {
			t.Errorf("edge %v was accepted", edge)
		}
	}
}

func TestNames(t *testing.T) {
	g := testkit.Graph(2, nil)
	for name, want := range map[string]bool{"1": true, "2": false, "01": false, "-1": false, "": false} {
		if _, ok := g.Vertex(name); ok != want {
			t.Errorf("Vertex(%q) found: %v", name, ok)
		}
	}
	named, err := g.WithNames([]string{"é", "<b>"})
	if v, ok := named.Vertex("<b>"); err != nil || !ok || v != 1 || g.Name(1) != "1" {
		t.Errorf("got %d, %v, %v", v, ok, err)
	}
	if _, err := g.WithNames([]string{"a", "a"}); err == nil {
		t.Error("a repeated name was accepted")
	}
}

func TestGraph6OfAKnownGraph(t *testing.T) {
	g, err := graph.ParseGraph6(">>graph6<<DQc\r\n")
	if want := [][2]int{{0, 2}, {0, 4}, {1, 3}, {3, 4}}; err != nil || !reflect.DeepEqual(g.Edges(), want) {
		t.Fatalf("got %v, %v, want %v", g, err, want)
	}
}

func TestGraph6RoundTrip(t *testing.T) {
	r := testkit.Rand(1)
	for _, order := range []int{0, 1, 2, 3, 4, 5, 13, 62, 63, 64, 300} {
		g := testkit.RandomGraph(r, order, 0.3)
		back, err := graph.ParseGraph6(g.Graph6())
		if err != nil || back.Order() != order || !reflect.DeepEqual(back.Edges(), g.Edges()) {
			t.Errorf("order %d came back changed: %v", order, err)
		}
	}
}

func TestBadGraph6SaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		"":         "empty",
		"D Qc":     "character 2",
		"DQ":       "takes 3 characters, not 2",
		"DQcc":     "takes 3 characters, not 4",
		"DQd":      "unused bits",
		"~?":       "ends inside",
		"~~~~~~~~": "limit",
	} {
		if _, err := graph.ParseGraph6(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", text, err, want)
		}
	}
}

func FuzzParseGraph6(f *testing.F) {
	for _, seed := range []string{"?", "DQc", "IheA@GUAo", "~??~", "~~?????@"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		g, err := graph.ParseGraph6(text)
		if err != nil {
			return
		}
		if back, err := graph.ParseGraph6(g.Graph6()); err != nil || !reflect.DeepEqual(back.Edges(), g.Edges()) {
			t.Errorf("%q does not survive a round trip: %v", text, err)
		}
	})
}
