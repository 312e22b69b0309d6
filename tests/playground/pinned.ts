/** A link in format 1. Never change it: it stands for those that people have stored. */
export const PINNED = {
  fragment: "#v1=eJyrVirOLy1KTlWyUiooyswric_JzEvViFHyzzm8UCdGSUchM6-gtERDUzMmT0lHCcxRslLKLc1LyVf4ML-nV6kWAAtgF7g",
  program: { source: 'print_line("Olá,", input())\n', input: "mundo 🌍" },
};
