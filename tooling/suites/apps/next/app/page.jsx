"use client";
import { useEffect } from "react";
import { log } from "../log.js";

export default function Page() {
  useEffect(() => {
    // The route tells the test what the console was given.
    console.info = (...args) => fetch("/api/cart", { method: "POST", body: JSON.stringify(args) });
    log.info("in page", { token: "hunter2" });
  }, []);
  return <p>Cart</p>;
}
