import {
  Armchair,
  Backpack,
  Camera,
  Headphones,
  LampDesk,
  NotebookPen,
  Radio,
  Sprout,
  Umbrella,
} from "lucide-react";
import type { ProductId } from "@/lib/shop/products";

const ART = {
  lamp: { Icon: LampDesk, hue: 85 },
  notebook: { Icon: NotebookPen, hue: 200 },
  headphones: { Icon: Headphones, hue: 295 },
  backpack: { Icon: Backpack, hue: 125 },
  umbrella: { Icon: Umbrella, hue: 255 },
  camera: { Icon: Camera, hue: 10 },
  armchair: { Icon: Armchair, hue: 50 },
  radio: { Icon: Radio, hue: 330 },
  plant: { Icon: Sprout, hue: 160 },
};

export function ProductArt({ id, className }: { id: ProductId; className: string }) {
  const { Icon, hue } = ART[id];
  const tint = (alpha: number) => `oklch(0.62 0.14 ${hue} / ${alpha})`;
  const style = { color: tint(1), background: `radial-gradient(${tint(0.1)}, ${tint(0.24)})` };
  return (
    <div className={`relative shrink-0 rounded-xl ${className}`} style={style}>
      <Icon className="absolute inset-1/4 size-1/2" strokeWidth={1.25} />
    </div>
  );
}
