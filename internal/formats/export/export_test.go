package export

import (
	"errors"
	"strings"
	"testing"

	"flis/internal/geom"
	"flis/internal/testkit"
)

func figure(t *testing.T) Figure {
	g, err := testkit.Graph(4, [][2]int{{0, 1}, {1, 2}}).WithNames([]string{"a", `<b> & "c"\`, "=1+1", "d"})
	if err != nil {
		t.Fatal(err)
	}
	return Figure{g, []geom.Point{{X: 1, Y: 2}, {}, {}, {}}, []int{1, 0}}
}

func TestTheTreeIsMarkedAndNamesStayText(t *testing.T) {
	for name, wants := range map[string][]string{
		"graph6": {"Cg\n"},
		"edges":  {"# source target\nd\na \"<b> & \"\"c\"\"\\\" # tree\n\"<b> & \"\"c\"\"\\\" \"=1+1\"\n"},
		"dot": {
			`"a" [pos="1,-2!", tree=true,`, `[label="<b> &amp; \"c\"\\", `, `"d" [pos="0,0!"];`,
			`"a" -- "<b> & \"c\"\\" [tree=true,`, `"<b> & \"c\"\\" -- "=1+1";`,
		},
		"graphml": {
			`<node id="a"><data key="x">1</data><data key="y">2</data><data key="tree-node">true</data></node>`,
			`<node id="d"><data key="x">0</data><data key="y">0</data></node>`,
			`<edge source="a" target="&lt;b&gt; &amp; &quot;c&quot;\"><data key="tree-edge">true</data></edge>`, `target="=1+1"/>`,
		},
	} {
		var text strings.Builder
		format, _ := Named(name)
		if err := format.Write(&text, figure(t)); err != nil {
			t.Fatal(err)
		}
		for _, want := range wants {
			if !strings.Contains(text.String(), want) {
				t.Errorf("%s lacks %s:\n%s", name, want, &text)
			}
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("the disk is full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailureToWriteIsReported(t *testing.T) {
	for _, format := range Formats {
		if err := format.Write(fullDisk{}, figure(t)); !errors.Is(err, errFull) {
			t.Errorf("%s gave %v", format.Name, err)
		}
	}
}
