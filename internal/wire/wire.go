// Package wire holds the messages between the page and its web workers. They travel as JSON.
package wire

import (
	"encoding/json"

	"flis/internal/board"
	"flis/internal/puzzle"
)

// Job is a worker's first message: what to solve.
type Job struct {
	Board string `json:"board"`
	// Region, on an unbounded lattice, is the cells to solve, in the order that numbers them.
	Region []board.Vertex `json:"region,omitempty"`
	// List, if set, asks for the fully leafed trees of one size in place of the leaf function.
	List *List `json:"list,omitempty"`
	// Task, if set, asks about a puzzle, and then Board is not used.
	Task *Task `json:"task,omitempty"`
	// Seat is the worker's place among the Seats that may share the job.
	Seat  int `json:"seat,omitempty"`
	Seats int `json:"seats,omitempty"`
}

// List asks for a run of the fully leafed trees of one size.
type List struct {
	Size   int `json:"size"`
	Leaves int `json:"leaves"`
	Skip   int `json:"skip"`
	Take   int `json:"take"`
	// Count also asks how many there are in all.
	Count bool `json:"count"`
}

// Task asks for the puzzle of a daily or endless id, for a hint, or else for a puzzle's par.
type Task struct {
	Generate string         `json:"generate,omitempty"`
	Puzzle   puzzle.Puzzle  `json:"puzzle"`
	Hint     bool           `json:"hint,omitempty"`
	Selected []board.Vertex `json:"selected,omitempty"`
}

// Arena returns the board that a job is about. That is unbounded only for a lattice without a region.
func (j Job) Arena() (*board.Board, error) {
	b, err := board.Parse(j.Board)
	if err == nil && b.Unbounded() && len(j.Region) > 0 {
		b = board.OfCells(b.Lattice, j.Region)
	}
	return b, err
}

// News is what a worker has learned since its last message. The page passes it on to the job's other workers.
type News struct {
	Trees []Tree `json:"trees,omitempty"`
	// Upper is a proved bound for every size.
	Upper  []int  `json:"upper,omitempty"`
	Engine string `json:"engine,omitempty"`

	// Marks tells the other workers of tasks. Only they read it.
	Marks json.RawMessage `json:"marks,omitempty"`
	// Recruit asks the page for more workers, and Lost tells those that are left that one has crashed.
	Recruit bool `json:"recruit,omitempty"`
	Lost    bool `json:"lost,omitempty"`

	// Listed and Count answer a List. Count is in decimal.
	Listed [][]board.Vertex `json:"listed,omitempty"`
	Count  string           `json:"count,omitempty"`

	// Puzzle or Move answers a Task.
	Puzzle *puzzle.Puzzle `json:"puzzle,omitempty"`
	Move   *puzzle.Move   `json:"move,omitempty"`

	// Finished marks the last message of a job.
	Finished bool   `json:"finished,omitempty"`
	Error    string `json:"error,omitempty"`
}

// Encode returns a job or news as a message.
func Encode[T Job | News](message T) string {
	text, _ := json.Marshal(message) // both hold only plain data
	return string(text)
}
