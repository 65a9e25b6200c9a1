// Go's zap on the scenarios of lines/scenarios.js, with typed fields and a 64 KiB buffer.
// It speaks the protocol of race.js.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	job := struct {
		Folder, PoolPath, Scenario string
		WarmUpMs, SliceMs          time.Duration
	}{}
	must(0, json.Unmarshal([]byte(os.Args[1]), &job))
	pool := readPool(job.PoolPath)

	path := filepath.Join(job.Folder, "out.log")
	// A plain buffer has no lock, and its Flush does not call fsync.
	out := bufio.NewWriterSize(must(os.OpenFile(path, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o644)), 64<<10)
	config := zap.NewProductionEncoderConfig()
	config.EncodeTime = zapcore.EpochNanosTimeEncoder
	if job.Scenario == "zap" {
		// The same encoder writes times in fields, where the others write ISO 8601.
		config.EncodeTime = zapcore.RFC3339NanoTimeEncoder
	}
	log := zap.New(zapcore.NewCore(zapcore.NewJSONEncoder(config), zapcore.AddSync(out), zap.InfoLevel))
	write := prepare(job.Scenario, log, pool)

	written := 0
	run := func(length time.Duration) time.Duration {
		first, start := written, time.Now()
		for written == first || time.Since(start) < length {
			for end := written + 1000; written < end; written++ {
				write(&pool[written&(len(pool)-1)])
			}
		}
		must(0, out.Flush())
		return time.Since(start)
	}
	run(job.WarmUpMs * time.Millisecond)
	warmUpLines := written
	var total time.Duration
	for {
		fmt.Println()
		if count, _ := os.Stdin.Read(make([]byte, 1)); count == 0 {
			break
		}
		total += run(job.SliceMs * time.Millisecond)
	}
	ns := float64(total.Nanoseconds()) / float64(written-warmUpLines)

	var usage syscall.Rusage
	must(0, syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	fmt.Printf(`{"ns":%f,"peakMb":%f,"lines":%d}`+"\n", ns, float64(usage.Maxrss)/1024, written)
}
