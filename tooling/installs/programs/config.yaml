level: debug
encoding: json
outputPaths: [stderr, logs/app.log]
initialFields: { service: shop }
redact: { keys: [password] }
