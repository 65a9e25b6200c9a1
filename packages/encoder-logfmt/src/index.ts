// It shares its line, its context and its value rules with the JSON encoder, so it is built there.
export { logfmtEncoder } from "@teelog/encoder-json";
