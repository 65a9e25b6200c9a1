package main

import (
	"encoding/json"
	"os"
	"time"

	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

type record struct {
	Message, Method, Path, RequestId, Region, Agent string
	Status, Bytes, UserId, Attempt                  int
	Took                                            float64
	Cached                                          bool
	Roles, Texts, Frames, Words                     strings
	Ints                                            []int
	Times                                           []int64
	Users                                           users
	Shape                                           map[string]any

	shapeFields   []zap.Field
	dates         []time.Time
	plain, caused *failure
}

func readPool(path string) (pool []record) {
	must(0, json.Unmarshal(must(os.ReadFile(path)), &pool))
	for at := range pool {
		r := &pool[at]
		for key, value := range r.Shape {
			if number, ok := value.(float64); ok {
				value = int(number)
			}
			r.shapeFields = append(r.shapeFields, zap.Any(key, value))
		}
		for _, ms := range r.Times {
			r.dates = append(r.dates, time.UnixMilli(ms).UTC())
		}
		if r.Frames == nil {
			continue
		}
		stack := "Error: " + r.Message + r.Frames[0]
		cause := &failure{r.Path, "Error: " + r.Path + r.Frames[1], "ECONNRESET", nil}
		r.plain = &failure{r.Message, stack, "", nil}
		r.caused = &failure{r.Message, stack, "", cause}
	}
	return pool
}

func prepare(scenario string, log *zap.Logger, pool []record) func(*record) {
	tenFields := func(r *record) [10]zap.Field {
		return [10]zap.Field{
			zap.String("method", r.Method), zap.String("path", r.Path), zap.Int("status", r.Status),
			zap.Int("bytes", r.Bytes), zap.Float64("took", r.Took), zap.Int("userId", r.UserId),
			zap.String("requestId", r.RequestId), zap.String("region", r.Region),
			zap.Bool("cached", r.Cached), zap.Int("attempt", r.Attempt),
		}
	}
	var fields [10]zap.Field
	bound := tenFields(&pool[0])
	child := log.With(bound[:]...)
	return map[string]func(*record){
		"message": func(r *record) { log.Info(r.Message) },
		"fields": func(r *record) {
			fields = tenFields(r)
			log.Info(r.Message, fields[:]...)
		},
		"context": func(r *record) { child.Info(r.Message) },
		"child": func(r *record) {
			child := log.With(zap.String("requestId", r.RequestId), zap.Int("userId", r.UserId))
			child.Info(r.Message, zap.Int("status", r.Status))
		},
		"nested": func(r *record) {
			log.Info(r.Message, zap.Object("request", (*request)(r)),
				zap.Object("response", (*response)(r)), zap.Object("user", (*member)(r)))
		},
		"shapes": func(r *record) { log.Info(r.Message, r.shapeFields...) },
		"text": func(r *record) {
			log.Info(r.Texts[0], zap.String("note", r.Texts[1]), zap.String("reply", r.Texts[2]))
		},
		"error": func(r *record) { log.Info(r.Message, zap.Object("error", r.caused)) },
		"zap": func(r *record) {
			log.Info(r.Message, zap.Int("int", r.Status), zap.Ints("ints", r.Ints),
				zap.String("string", r.Region), zap.Array("strings", &r.Words),
				zap.Time("time", r.dates[0]), zap.Times("times", r.dates),
				zap.Object("user1", &r.Users[0]), zap.Object("user2", &r.Users[1]),
				zap.Array("users", &r.Users), zap.Object("error", r.plain))
		},
	}[scenario]
}

type (
	request  record
	headers  record
	response record
	member   record
	strings  []string
	users    []user
	user     struct {
		Name, Email string
		CreatedAt   int64
	}
	failure struct {
		message, stack, code string
		cause                *failure
	}
)

func (r *request) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddString("method", r.Method)
	out.AddString("path", r.Path)
	return out.AddObject("headers", (*headers)(r))
}

func (r *headers) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddString("agent", r.Agent)
	out.AddString("region", r.Region)
	return nil
}

func (r *response) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddInt("status", r.Status)
	out.AddInt("bytes", r.Bytes)
	return nil
}

func (r *member) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddInt("id", r.UserId)
	return out.AddArray("roles", &r.Roles)
}

func (items *strings) MarshalLogArray(out zapcore.ArrayEncoder) error {
	for _, item := range *items {
		out.AppendString(item)
	}
	return nil
}

func (items *users) MarshalLogArray(out zapcore.ArrayEncoder) error {
	for at := range *items {
		must(0, out.AppendObject(&(*items)[at]))
	}
	return nil
}

func (u *user) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddString("name", u.Name)
	out.AddString("email", u.Email)
	out.AddTime("createdAt", time.UnixMilli(u.CreatedAt).UTC())
	return nil
}

func (f *failure) MarshalLogObject(out zapcore.ObjectEncoder) error {
	out.AddString("type", "Error")
	out.AddString("message", f.message)
	out.AddString("stack", f.stack)
	if f.cause == nil {
		if f.code != "" {
			out.AddString("code", f.code)
		}
		return nil
	}
	return out.AddObject("cause", f.cause)
}
