// Command bench measures Reckon and its peers in one run, and prints the figures as Markdown.
package main

import (
	"flag"
	"fmt"
	"log"

	"reckon/bench/report"
	"reckon/bench/running"
)

func main() {
	log.SetFlags(0)
	peers := flag.Bool("peers", true, "measure the peers too")
	flag.Parse()

	var r report.Report
	r.Paragraph("Machine: %s.", machine())
	if err := running.Bench(&r, *peers); err != nil {
		log.Fatal(err)
	}
	fmt.Print(r.String())
}
