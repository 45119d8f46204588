apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - settings.yaml
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - gateway.yaml
  - gateway-service.yaml
  # In queue mode, use scaling-queue.yaml instead.
  - scaling.yaml
images:
  # Add newName, for the registry that you pushed the image to.
  - name: credal
    newTag: 0.1.0
