package state

import (
	"reflect"
	"strings"
	"testing"
)

func TestLinkRoundTrip(t *testing.T) {
	want := State{
		Version: 1, Board: "g6:H\\|?^{`", Selected: []string{"2,-1", "a;b", "x&y=z", "100% é+"}, Region: []string{"0,0"},
		Puzzle: "own", Required: []string{"1,1"}, Size: 7, Revealed: true,
		Style: "graph", Labels: new(false), Layer: new(-2), View: []float64{1.5, -2, 10}, Turn: []float64{30, -5},
	}
	link := want.Link()
	if got, err := FromLink("#" + link); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%s reads as %+v (%v)", link, got, err)
	}
	if strings.ContainsAny(link, "\\|?^{` ") {
		t.Errorf("%s holds characters that do not survive pasting", link)
	}
}

func TestLinksAreReadable(t *testing.T) {
	got := State{Board: "grid:8x8", Selected: []string{"0,0", "1,0"}}.Link()
	if want := "board=grid:8x8&selected=0,0;1,0&v=1"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if s, err := FromLink("board=petersen&embed=1"); err != nil || s.Board != "petersen" {
		t.Errorf("an unknown option gave %+v, %v", s, err)
	}
}

func TestDamagedLinksKeepWhatTheyCan(t *testing.T) {
	for damage, want := range map[string]string{
		"view=1,2": "three numbers", "view=NaN,0,1": "three numbers", "view=0,0,0": "positive span", "turn=x": "damaged",
		"layer=up": "damaged", "style=round": "tiles or graph", "v=2": "newer release", "region=%zz": "damaged",
	} {
		s, err := FromLink("board=hex&selected=0,0&" + damage)
		if err == nil || !strings.Contains(err.Error(), want) || s.Board != "hex" || len(s.Selected) != 1 || s.View != nil {
			t.Errorf("%s: got %+v, %v; want the position and an error with %q", damage, s, err, want)
		}
	}
	if _, err := FromLink("nonsense"); err == nil {
		t.Error("a link without a board was accepted")
	}
}

func FuzzFromLink(f *testing.F) {
	f.Add("board=cubic&selected=0,0,0;1,0,0&layer=1&view=1,2,3&turn=4,5&labels=0&v=1")
	f.Fuzz(func(t *testing.T, link string) {
		s, err := FromLink(link)
		if err != nil {
			return
		}
		if again, err := FromLink(s.Link()); err != nil || again.Link() != s.Link() {
			t.Errorf("%q is written as %q, which reads as %q (%v)", link, s.Link(), again.Link(), err)
		}
	})
}
