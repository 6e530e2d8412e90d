package worker

import (
	"strconv"
	"time"

	"flis/internal/board"
	"flis/internal/polyform"
	"flis/internal/solve"
	"flis/internal/wire"
)

// lister gathers the trees that a wire.List asks for, and posts them in batches.
type lister struct {
	wire.List
	port     Port
	seen     int
	batch    [][]board.Vertex
	lastPost time.Time
}

func list(arena *board.Board, request wire.List, port Port) error {
	l := &lister{List: request, port: port}
	count, err := l.run(arena)
	port.Post(wire.Encode(wire.News{Listed: l.batch, Count: count}))
	return err
}

// run returns the number of trees in all, if it has come to know that.
func (l *lister) run(arena *board.Board) (count string, err error) {
	if arena.Unbounded() {
		err = polyform.FullyLeafed(arena.Lattice, l.Size, func(cells []board.Vertex) bool { return l.take(cells) || l.Count }, l.pulse)
	} else {
		var run *solve.Run
		if run, err = solve.New(solve.Request{Graph: arena.Graph, Size: l.Size, Workers: 1, Memory: memory}); err != nil {
			return "", err
		}
		err = run.List(l.Leaves, func(tree []int) bool { return l.take(arena.Pick(tree)) }, l.pulse)
		if err == nil && l.Count && l.isFull() {
			return l.count(run, arena.Graph.Order())
		}
	}
	if err != nil || (l.isFull() && !l.Count) {
		return "", err
	}
	return strconv.Itoa(l.seen), nil
}

func (l *lister) count(run *solve.Run, order int) (string, error) {
	l.post()
	leaves := make([]int, order+1)
	leaves[l.Size] = l.Leaves
	counts, err := run.Count(leaves, l.pulse)
	if err != nil {
		return "", err
	}
	return counts[l.Size].String(), nil
}

func (l *lister) isFull() bool { return l.seen >= l.Skip+l.Take }

// take reports whether more trees are wanted.
func (l *lister) take(tree []board.Vertex) bool {
	if l.seen >= l.Skip && !l.isFull() {
		l.batch = append(l.batch, tree)
	}
	l.seen++
	return !l.isFull()
}

func (l *lister) post() {
	l.port.Post(wire.Encode(wire.News{Listed: l.batch}))
	l.batch, l.lastPost = nil, time.Now()
}

func (l *lister) pulse() error {
	if time.Since(l.lastPost) < heartbeat {
		return nil
	}
	l.post()
	_, err := l.port.Poll()
	return err
}
