/** Each example as a maze file, by the name of its own file. A plugin in vite.config.ts makes this module. */
declare module "virtual:examples" {
  const files: Record<string, import("@mirror-maze/maze/real").MazeShape>;
  export default files;
}
