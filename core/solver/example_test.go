package solver_test

import (
	"context"
	"fmt"
	"log"

	"flis/core/graph"
	"flis/core/solver"
)

func petersen() *graph.Graph {
	g, err := graph.ParseGraph6("IheA@GUAo")
	if err != nil {
		log.Fatal(err)
	}
	return g
}

func ExampleSolve() {
	result, err := solver.Solve(context.Background(), petersen(), solver.Options{Count: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Exact, result.Leaves)
	fmt.Println(result.Counts[6], "trees of", len(result.Tree(6)), "vertices have", result.Leaves[6], "leaves")
	// Output:
	// true [0 0 2 2 3 3 4 3 -1 -1 -1]
	// 15 trees of 6 vertices have 4 leaves
}

func ExampleList() {
	options := solver.Options{Size: 4, Required: []int{0, 1}, Forbidden: []int{2}}
	err := solver.List(context.Background(), petersen(), options, func(tree []int) bool {
		fmt.Println(tree)
		return true
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output: [0 1 4 5]
}

func ExampleDecide() {
	for leaves := 2; leaves <= 4; leaves++ {
		_, found, _ := solver.Decide(context.Background(), petersen(), 7, leaves)
		fmt.Println(leaves, found)
	}
	// Output:
	// 2 false
	// 3 true
	// 4 false
}

func ExampleSubtrees() {
	count := 0
	for range solver.Subtrees(petersen()) {
		count++
	}
	fmt.Println(count)
	// Output: 340
}
