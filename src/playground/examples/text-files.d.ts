// The build puts these files into the page as text.
declare module "*.rpy" {
  const text: string;
  export default text;
}

declare module "*.in" {
  const text: string;
  export default text;
}
