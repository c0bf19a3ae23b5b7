export * from "../rules/subject.js";
