package svg

import (
	"encoding/xml"
	"math"
	"testing"

	"flis/internal/geom"
	"flis/internal/render/scene"
)

func TestLabelsStayText(t *testing.T) {
	const name = `<b onload="x">a & é</b>`
	s := &scene.Scene{Size: geom.Pt(10, 10)}
	layer := s.NewLayer(geom.Rect{Max: s.Size})
	layer.Fill(scene.Disc(geom.Pt(5, 5), 2), scene.RGB(0xff0000))
	layer.Fill(scene.Disc(geom.Pt(1, 1), 1), scene.RGB(0xff0000))
	layer.Write(scene.Label{Text: name, Size: 10})
	var read struct {
		Text  string     `xml:"svg>text"`
		Paths []struct{} `xml:"svg>path"`
	}
	if err := xml.Unmarshal([]byte(Render(s)), &read); err != nil || read.Text != name || len(read.Paths) != 1 {
		t.Errorf("read back %+v (%v), want the name and one path", read, err)
	}
}

func TestOutlinesReachTheirCorners(t *testing.T) {
	for sides, reach := range map[int]float64{3: 2, 4: math.Sqrt2, 6: 2 / math.Sqrt(3)} {
		outline := scene.Tile(sides, geom.Point{}, geom.Pt(0, 1), 0).AppendOutline(nil)
		if len(outline) != sides || math.Abs(outline[0].To.Len()-reach) > 1e-9 || outline[0].To.Cross(outline[1].To) <= 0 {
			t.Errorf("%d sides: %v", sides, outline)
		}
	}
}
