package main

import (
	"errors"
	"math"
	"strconv"

	"github.com/spf13/cobra"
)

// stepsFlag is --max-steps; 0 is no limit.
type stepsFlag int64

func (f *stepsFlag) addTo(cmd *cobra.Command, initial int64) {
	*f = stepsFlag(initial)
	cmd.Flags().Var(f, "max-steps", "the step budget; 0 for no limit")
}

func (f *stepsFlag) String() string { return strconv.FormatInt(int64(*f), 10) }
func (f *stepsFlag) Type() string   { return "count" }

func (f *stepsFlag) Set(text string) error {
	count, err := strconv.ParseFloat(text, 64)
	if err != nil || count < 0 || count > 1e18 || count != math.Trunc(count) {
		return errors.New("it must be a whole number from 0 to 1e18")
	}
	*f = stepsFlag(count)
	return nil
}
