package vertexset

import (
	"slices"
	"testing"
)

func TestAcrossWords(t *testing.T) {
	s := Of(129, []int{128, 0, 63, 64})
	s.Toggle(63)
	s.Toggle(5)
	if got := s.Vertices(); !slices.Equal(got, []int{0, 5, 64, 128}) || s.Has(63) || !s.Has(128) {
		t.Errorf("got %v", got)
	}
}
