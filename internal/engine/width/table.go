package width

import "encoding/binary"

// state is a boundary with its row. The row holds, for each level from low up to but not including
// high, one more than the most leaves of a forest with that boundary and level, or 0 if there is none.
// The level of a forest is its number of inner vertices or of all its vertices: see goal.
type state struct {
	key
	offset    uint32 // of the row among the table's cells, in bytes
	low, high uint16
}

// table holds the states after a step.
type table struct {
	states []state
	// cells ends in a spare word, so that any row can be read by whole words.
	cells []byte
}

const wordBytes = 8

func (t *table) bytes() int64 { return footprint[state](cap(t.states)) + footprint[byte](cap(t.cells)) }

// unitTable is where a chain starts: the empty forest.
var unitTable = table{states: []state{{high: 1}}, cells: []byte{0: 1, wordBytes + 1: 0}}

// lanes is the width of a cell, one byte or two. The top bit of a cell is always
// clear, which lets a word of cells be added and compared at once.
type lanes struct {
	shift uint   // log₂ of the bytes in a cell
	top   uint   // the position of a cell's top bit
	ones  uint64 // 1 in every cell of a word
}

// maxLeaves is the most that the wider cells hold.
const maxLeaves = 1<<15 - 2

func lanesFor(leaves int) lanes {
	if leaves+1 < 1<<7 {
		return lanes{0, 7, 0x0101010101010101}
	}
	return lanes{1, 15, 0x0001000100010001}
}

// at returns the cell of a level, which need not be within the row.
func (l lanes) at(t *table, s *state, level int) int {
	if level < int(s.low) || level >= int(s.high) {
		return 0
	}
	return l.cell(t.cells[s.offset:], level-int(s.low))
}

func (l lanes) cell(row []byte, i int) int {
	if l.shift == 0 {
		return int(row[i])
	}
	return int(binary.LittleEndian.Uint16(row[2*i:]))
}

// raise lifts each of the first cells of a row to the source's plus the gain, where the source's is not 0.
func (l lanes) raise(row, source []byte, cells, gain int) {
	top := l.top & 15
	tops, gains := l.ones<<top, l.ones*uint64(gain)
	bytes := cells << (l.shift & 1)
	for at := 0; at < bytes; at += wordBytes {
		offered := binary.LittleEndian.Uint64(source[at : at+wordBytes])
		if left := bytes - at; left < wordBytes {
			offered &= 1<<(uint(left)*8&63) - 1
		}
		present := (offered + tops - l.ones) & tops
		offered += gains & (present - present>>top)
		word := row[at : at+wordBytes]
		// A cell's top bit survives the subtraction where the held value is no smaller, and the rest is then the lead.
		lead := (binary.LittleEndian.Uint64(word) | tops) - offered
		ahead := lead & tops
		binary.LittleEndian.PutUint64(word, offered+lead&(ahead-ahead>>top))
	}
}
